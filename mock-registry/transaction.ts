import { tmpdir } from 'node:os';
import type { Member } from '../formats/archive-directory.js';
import { readMember } from '../formats/archive-member.js';
import type { ByteSource } from '../formats/archive-source.js';
import type { ParsedName } from '../formats/file-names.js';
import { dayNumber } from '../formats/spec/values.js';
import { checkExportFile } from './checks/export-file.js';
import { checkHeader } from './checks/header.js';
import { checkRegistered, reportReusedNumber } from './checks/header-sender.js';
import { applyOrders } from './checks/orders.js';
import { checkReadability } from './checks/readability.js';
import { FindingLog } from './finding-log.js';
import type { Intake, Listing } from './intake.js';
import { firstDeliveryId } from './ledger/deliveries.js';
import { Versions } from './ledger/versions.js';
import type { Receipt } from './office-contract.js';
import { Progress } from './progress.js';
import { judgeRecords } from './records.js';
import { RowSorter } from './sorting/row-sorter.js';
import { storeOnce, type Visit } from './visit.js';

/** The checks of section 2.5.1 in its order. Throws an ArchiveError when the delivery proves unreadable. */
export async function receiveTransaction(visit: Visit, id: ParsedName, archive: ByteSource): Promise<Receipt> {
  const { database, office, options, name, now } = visit;
  const members = await checkReadability(archive);
  const progress = new Progress(members, options);
  const intake = intakeOf(visit, id, (member) => progress.reading(readMember(archive, member)));
  const { log } = intake;
  const sorter = new RowSorter(office.stateDir ?? tmpdir());
  try {
    checkRegistered(intake);
    const listings = await checkHeader(intake, members);
    const usedBefore = firstDeliveryId(database, id) !== undefined;
    if (usedBefore) reportReusedNumber(intake);
    const isSound = (): boolean => log.counts.errors === Number(usedBefore);
    for (const listing of mothersFirst(listings)) {
      await checkExportFile(intake, listing, (row) => isSound() && sorter.add(row));
    }
    applyOrders(intake, listings);
    const sound = isSound();
    // Only from here on do other writers wait.
    return await storeOnce(visit, archive, async (delivery) => {
      const resent = usedBefore || firstDeliveryId(database, id) !== undefined;
      if (resent && !usedBefore) reportReusedNumber(intake);
      const versions = new Versions(database, id.registration.toUpperCase(), delivery);
      if (sound) await judgeRecords(intake, sorter, { versions, resent, rest: (done) => progress.judging(done) });
      const outcome = log.refused ? 'refused' : log.counts.errors > 0 ? 'rejected' : 'accepted';
      options.onProgress?.(1);
      return { receipt: { id: delivery, name, outcome, ...log.finish(now) }, usesNumber: !resent };
    });
  } finally {
    sorter.close();
  }
}

function intakeOf(visit: Visit, id: ParsedName, read: (member: Member) => AsyncIterable<Buffer>): Intake {
  const { office, options, now, page } = visit;
  const log = new FindingLog(id, page, options);
  if (office.specification) log.specVersion = office.specification.version;
  return {
    id,
    specification: office.specification,
    office: office.office,
    registrations: options.registrations ?? office.registrations,
    orders: options.orders ?? [],
    page,
    today: dayNumber(now),
    log,
    read,
  };
}

/** The sort is stable, so each record's rows come out in this order too. */
function mothersFirst(listings: readonly Listing[]): Listing[] {
  const rank = ({ module, form }: Listing): number => (module && form ? module.forms.indexOf(form) : 0);
  return listings.toSorted((one, other) => rank(one) - rank(other));
}
