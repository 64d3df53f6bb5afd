export class CsvExporter {}

export class PdfExporter {}

export class BillingDatabase {
  constructor(url: string) {
    console.log(`url ${url}`);
  }

  set poolSize(size: number) {
    console.log(`pool size ${size}`);
  }

  set timeout(millis: bigint) {
    console.log(`timeout ${millis}`);
  }

  setAccount(account: string) {
    console.log(`account ${account}`);
  }

  setSchema(schema: string | null) {
    console.log(`schema is null: ${schema === null}`);
  }

  setHints(hints: Map<string, string>) {
    console.log(`hints {${[...hints].map((entry) => entry.join('=')).join(', ')}}`);
  }

  setExporter(exporter: object) {
    console.log(`exports with ${exporter.constructor.name}`);
  }
}
