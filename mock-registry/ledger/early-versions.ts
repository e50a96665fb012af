import type { Database, Parameter } from './database.js';
import { type Past, type Version, Versions } from './versions.js';

const TOUCHED = `SELECT 1 FROM json_each(?) AS asked
  CROSS JOIN versions ON registration = ? AND number = asked.value WHERE delivery > ? LIMIT 1`;

/** Versions that are judged before the write lock is taken, and entered later unless another writer came between. */
export class EarlyVersions extends Versions {
  private readonly asked: string[] = [];
  private readonly held: Parameter[][] = [];
  private readonly before = this.deliveries(0);

  constructor(database: Database, registration: string) {
    super(database, registration, 0);
  }

  override lookUp(batch: readonly Version[]): Past[] {
    this.asked.push(JSON.stringify(batch.map(({ key }) => key)));
    return super.lookUp(batch);
  }

  /** Whether the ledger still says of these records what it said. Holds only inside `Database.write`. */
  areCurrent(): boolean {
    const { count, last } = this.before;
    const newer = this.deliveries(last).count;
    const wasReset = this.deliveries(0).count !== count + newer;
    if (wasReset || newer === 0) return !wasReset;
    return this.asked.every((keys) => this.database.all(TOUCHED, keys, this.registration, last).length === 0);
  }

  enter(delivery: number): void {
    for (const parameters of this.held) super.insert(parameters, delivery);
  }

  protected override insert(parameters: Parameter[]): void {
    this.held.push(parameters);
  }

  private deliveries(after: number): { count: number; last: number } {
    const sql =
      'SELECT count(*) AS count, coalesce(max(id), 0) AS last FROM deliveries WHERE registration = ? AND id > ?';
    return (
      this.database.all<{ count: number; last: number }>(sql, this.registration, after)[0] ?? { count: 0, last: 0 }
    );
  }
}
