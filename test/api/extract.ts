import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const silent = { default: { logLevel: 'none' } };

/** Runs API Extractor on an entry point's built declarations. `outputs` is part of its configuration. */
export function extract(root, entry, outputs, options = {}) {
  const compilerOptions = { target: 'ES2023', module: 'NodeNext', types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry.import.types,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry.import.types] } },
      newlineKind: 'lf',
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      ...outputs,
    },
  });
  const messageCallback = (message) => {
    if (message.messageId === 'console-preamble') message.handled = true;
  };
  return Extractor.invoke(config, { messageCallback, ...options }).succeeded;
}
