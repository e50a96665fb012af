import { html, type Markup } from '../../formats/markup.js';
import type { CallRecord } from '../../formats/run-record.js';
import type { Specification } from '../../formats/spec/model.js';
import { filesOf, type Request } from '../adapter/channel.js';
import { exporterMethods, RECORD_STATES } from '../adapter/protocol.js';
import { dayOf, germanDate } from '../exporter/calendar.js';
import { changesView, recordView } from './record-view.js';
import { ABILITIES } from './replies.js';
import type { Wording } from './wording.js';

export interface Situation {
  request: Request;
  /** What was done before. */
  calls: readonly CallRecord[];
  specification: Specification;
  /** The Meldungen of the latest answer, for ticking instead of typing. */
  messages: string[];
  words: Wording;
}

export interface TaskView {
  title: string;
  body: Markup;
  done?: string;
  /** The label of a second button, for when the product does not do it. */
  declined?: string;
}

const saveParams = exporterMethods.save.params;

function facts(pairs: [string, string | undefined][]): Markup {
  const known = pairs.filter(([, value]) => value !== undefined);
  return html`<dl>${known.map(([name, value]) => html`<div><dt>${name}</dt><dd><kbd>${value}</kbd></dd></div>`)}</dl>`;
}

function savesOf({ request, calls }: Situation): CallRecord[] {
  return calls.filter(({ method, params }) => method.startsWith('save') && params.ref === request.params?.ref);
}

function recordName({ request, words }: Situation): string {
  return words.record(String(request.params?.ref).replace(/\D/g, ''));
}

/** How the person finds the record in the product. */
function patientView(situation: Situation): Markup {
  const { request, words } = situation;
  const source = request.params?.patient ? request.params : savesOf(situation)[0]?.params;
  const { patient, module, office } = saveParams.partial().parse(source ?? {});
  return facts([
    [words.patient, patient?.id],
    [words.caseNumber, patient?.caseNumber],
    [words.birthDate, patient && germanDate(patient.birthDate)],
    [words.module, module],
    [words.office, office],
  ]);
}

function input(name: string, label: string): Markup {
  return html`<label>${label}<input type="text" name="${name}" autocomplete="off"></label>`;
}

function choices(type: string, name: string, legend: string, options: [value: string, label: string][]): Markup {
  const items = options.map(
    ([value, label]) =>
      html`<label class="choice"><input type="${type}" name="${name}" value="${value}"> ${label}</label>`,
  );
  return html`${options.length > 0 && html`<fieldset><legend>${legend}</legend>${items}</fieldset>`}`;
}

function messagesView({ messages, words }: Situation): Markup {
  return html`${choices(
    'checkbox',
    'message',
    words.ticked,
    messages.map((message) => [message, message]),
  )}
    <label>${words.otherTexts}<textarea name="other" rows="2"></textarea></label>`;
}

function download({ request }: Situation): Markup {
  return html`<a class="download" href="file" download>${filesOf(request)[0]?.name}</a>`;
}

function saveView(situation: Situation): TaskView {
  const { request, specification, words } = situation;
  const { module, record } = saveParams.parse(request.params);
  const root = specification.modules.find(({ name }) => name === module)?.root;
  const last = savesOf(situation).at(-1);
  const whole = root && recordView(root, record, words);
  const changes = root && last && changesView(root, saveParams.parse(last.params).record, record, words);
  const hasLineBreak = /\\[rn]/.test(JSON.stringify(record).replaceAll('\\\\', ''));
  return {
    title: (changes ? words.save.change : words.save.create)(recordName(situation)),
    body: html`<p>${changes ? words.save.changeText : words.save.createText}</p>${patientView(situation)}
      ${hasLineBreak && html`<p class="notice">${words.save.lineBreak}</p>`}
      ${changes ? html`${changes}<details><summary>${words.save.whole}</summary>${whole}</details>` : whole}
      ${input('reason', words.reason)}`,
    done: words.save.done,
    declined: words.save.declined,
  };
}

const VIEWS: Record<string, (situation: Situation) => TaskView> = {
  hello: ({ words: { hello } }) => ({
    title: hello.title,
    body: html`<p>${hello.text}</p>${(['vendor', 'product', 'version'] as const).map((name) => input(name, hello[name]))}
      ${choices(
        'checkbox',
        'ability',
        hello.abilities,
        ABILITIES.map((ability) => [ability, hello[ability]]),
      )}`,
    done: hello.start,
  }),
  reset(situation) {
    const { reset } = situation.words;
    const settings = exporterMethods.reset.params.omit({ specFile: true }).parse(situation.request.params);
    const numbers = settings.registrations.map(({ office, code }): [string, string] => [
      reset.registration,
      `${office}-${code}`,
    ]);
    return {
      title: reset.title,
      body: html`<p>${reset.text}</p>
        ${facts([...numbers, [reset.institution, settings.institution], [reset.contact, settings.contact]])}
        <p>${reset.specification} ${download(situation)}</p>`,
    };
  },
  save: saveView,
  saveOther: (situation) => ({
    title: situation.words.saveOther.title(recordName(situation)),
    body: html`<p>${situation.words.saveOther.text}</p>${patientView(situation)}`,
  }),
  release: (situation) => ({
    ...situation.words.release,
    title: situation.words.release.title(recordName(situation)),
    body: html`<p>${situation.words.release.text}</p>${patientView(situation)}${input('reason', situation.words.reason)}`,
  }),
  cancel: (situation) => ({
    title: situation.words.cancel.title(recordName(situation)),
    body: html`<p>${situation.words.cancel.text}</p>${patientView(situation)}`,
  }),
  export: ({ request, words }) => ({
    ...words.export,
    title: words.export.title(String(request.params?.office)),
    body: html`<p>${words.export.text}</p><label>${words.export.drop}<input type="file" name="files" multiple></label>`,
  }),
  import: (situation) => ({
    title: situation.words.import.title,
    body: html`<p>${situation.words.import.text}</p><p>${download(situation)}</p>
      <h2>${situation.words.import.shown}</h2>${messagesView(situation)}`,
  }),
  status(situation) {
    const { status } = situation.words;
    return {
      title: status.title(recordName(situation)),
      body: html`${patientView(situation)}${input('number', status.number)}
        ${choices(
          'radio',
          'state',
          status.state,
          RECORD_STATES.map((state) => [state, status[state]]),
        )}${messagesView(situation)}`,
    };
  },
  clock({ request, words }) {
    const now = String(request.params?.now);
    return {
      title: words.clock.title,
      body: html`<p>${words.clock.text(`${germanDate(dayOf(now))} ${now.slice(11, 16)}`)}</p>`,
    };
  },
  restart: ({ words }) => ({ title: words.restart.title, body: html`<p>${words.restart.text}</p>` }),
};

/** A request to the adapter, put as an instruction to a person. */
export function taskView(situation: Situation): TaskView {
  const view = VIEWS[situation.request.method];
  if (!view) throw new Error(`Manual mode has no page for "${situation.request.method}".`);
  return view(situation);
}
