import type { Bilingual } from '../../../formats/language.js';
import { html, type Markup } from '../../../formats/markup.js';
import type { DeliverySummary } from '../../ledger/views.js';
import { optionalRegistration } from '../api/requests.js';
import { scopeOf } from '../caller.js';
import type { Page } from './frame.js';
import { amount, badge, card, field, moment, Pager, type Tone, table } from './parts.js';
import type { Visit } from './visit.js';

export const OUTCOMES: Record<DeliverySummary['outcome'], Bilingual & { tone: Tone }> = {
  accepted: { tone: 'good', en: 'Accepted', de: 'Angenommen' },
  rejected: { tone: 'bad', en: 'Records rejected', de: 'Datensätze abgelehnt' },
  refused: { tone: 'bad', en: 'Refused as a whole', de: 'Ganz zurückgewiesen' },
  unreadable: { tone: 'warn', en: 'Not processed', de: 'Nicht verarbeitet' },
};

export function transactionsPage(visit: Visit): Page {
  const { t, core } = visit;
  const pager = new Pager(visit);
  const { items, total } = core.ledger.deliveries({ registration: chosenSystem(visit), ...pager });
  const title = t('Transactions', 'Transaktionen');
  const filter = html`<form class="filter">${systemField(visit)}<button>${t('Filter', 'Filtern')}</button></form>`;
  return {
    title,
    section: '/portal/transactions',
    content: card(t('Newest first', 'Die neuesten zuerst'), [
      !visit.caller.registration && filter,
      transactionTable(visit, items),
      pager.links(total, title),
    ]),
  };
}

export function chosenSystem({ caller, query }: Visit): string | undefined {
  return scopeOf(caller, optionalRegistration(query.get('registration')?.trim() || undefined));
}

export function systemField(visit: Visit, emptyMeans?: string): Markup {
  const fixed = visit.caller.registration !== undefined && 'readonly';
  const input = html`<input name="registration" value="${chosenSystem(visit)}" ${fixed}>`;
  return field('Registriernummer', input, fixed ? undefined : emptyMeans);
}

export function transactionTable(visit: Visit, deliveries: DeliverySummary[]): Markup {
  const { t, language } = visit;
  const rows = deliveries.map(({ id, name, receivedAt, outcome, counts, answerName }) => [
    html`<a href="/portal/transactions/${id}">${name || `#${id}`}</a>`,
    moment(visit, receivedAt),
    badge(OUTCOMES[outcome].tone, OUTCOMES[outcome][language]),
    ...[counts?.ok, counts?.failed, counts?.cancelled].map((count) =>
      count === undefined ? '–' : amount(visit, count),
    ),
    answerName ? html`<a href="/portal/transactions/${id}/answer" download>${answerName}</a>` : '–',
  ]);
  const headings = [t('File', 'Datei'), t('Received', 'Eingang'), t('Result', 'Ergebnis'), 'OK', 'FEHLER', 'STORNO'];
  return table(
    [...headings, t('Answer', 'Antwort')],
    rows,
    t('Nothing has been received.', 'Es ist nichts eingegangen.'),
  );
}
