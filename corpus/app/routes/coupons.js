import { randomBytes } from 'node:crypto';
import { Router } from 'express';
import { DataTypes } from 'sequelize';
import { conflict, found } from '../http.js';
import { sequelize } from '../stores/mysql.js';

export const router = Router();

const Coupon = sequelize.define('coupon', {
  code: DataTypes.STRING,
  uses: { type: DataTypes.INTEGER, defaultValue: 0 },
  maxUses: DataTypes.INTEGER,
  validDays: { type: DataTypes.INTEGER, defaultValue: 30 },
});
const Campaign = sequelize.define('campaign', { name: DataTypes.STRING });
const Subscriber = sequelize.define('subscriber', {
  email: { type: DataTypes.STRING, unique: true },
});

const findCoupon = async (req, options) =>
  found(await Coupon.findOne({ where: { code: req.params.code }, ...options }));

router.post('/coupons', async (req, res) => {
  const code = randomBytes(6).toString('hex').toUpperCase();
  res.status(201).json(await Coupon.create({ code, maxUses: req.body.maxUses }));
});

router.post('/coupons/:code/redeem', async (req, res) => {
  const coupon = await findCoupon(req);
  if (coupon.uses >= coupon.maxUses) throw conflict('Used up');
  await coupon.increment('uses');
  res.sendStatus(204);
});

router.post('/coupons/:code/apply', async (req, res) => {
  await sequelize.transaction(async (transaction) => {
    const coupon = await findCoupon(req, { transaction, lock: transaction.LOCK.UPDATE });
    if (coupon.uses >= coupon.maxUses) throw conflict('Used up');
    await coupon.increment('uses', { transaction });
  });
  res.sendStatus(204);
});

router.post('/coupons/:code/extend', async (req, res) => {
  const coupon = await findCoupon(req);
  coupon.validDays += req.body.days;
  await coupon.save();
  res.json({ validDays: coupon.validDays });
});

router.post('/coupons/:code/renew', async (req, res) => {
  const coupon = await findCoupon(req);
  const validDays = coupon.validDays + req.body.days;
  const [changed] = await Coupon.update(
    { validDays },
    { where: { id: coupon.id, validDays: coupon.validDays } },
  );
  if (!changed) throw conflict('The coupon changed. Please try again');
  res.json({ validDays });
});

router.post('/campaigns', async (req, res) => {
  const [campaign, created] = await Campaign.findOrCreate({ where: { name: req.body.name } });
  res.status(created ? 201 : 200).json({ id: campaign.id });
});

router.post('/subscribers', async (req, res) => {
  const [subscriber, created] = await Subscriber.findCreateFind({
    where: { email: req.body.email },
  });
  res.status(created ? 201 : 200).json({ id: subscriber.id });
});
