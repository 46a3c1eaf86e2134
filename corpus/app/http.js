export class HttpError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const conflict = (message) => new HttpError(409, message);

export function found(thing) {
  if (!thing) throw new HttpError(404, 'Not found');
  return thing;
}
