export { FileSpanExporter, type FileSpanExporterOptions } from './file/file-span-exporter.ts';
