import { Doctor, type Diagnosis } from '@repcl/inspect';
import { checkFilter, type RecordingFilter } from '@repcl/replay';
import { readInputs, type Inputs, type ReadOptions } from '@repcl/traces';

export interface DiagnoseOptions extends RecordingFilter, Omit<ReadOptions, 'attributes'> {}

/** Diagnoses the same inputs as `loadRecording` reads, even those that it would refuse to replay. */
export async function diagnoseInputs(
  inputs: Inputs,
  options: DiagnoseOptions = {},
): Promise<Diagnosis> {
  const filter = checkFilter(options);
  const doctor = new Doctor();
  await readInputs(inputs, doctor, { ...options, attributes: true });
  return doctor.diagnose(filter);
}
