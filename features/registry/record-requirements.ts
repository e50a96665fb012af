import { type Requirement, topic } from '../requirement.js';

export const recordRequirements: Requirement[] = [
  ...topic('registry', { en: 'Records', de: 'Datensätze' }, [
    {
      id: 'REG-RECORD-01',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A faultless record in a faultless transaction is confirmed with OK',
        de: 'Ein fehlerfreier Datensatz in einer fehlerfreien Transaktion wird mit OK bestätigt',
      },
      fix: {
        en: 'Fix this first: no other check can be judged without it. See that the adapter loads the specification and the registrations.',
        de: 'Beheben Sie dies zuerst: Sonst lässt sich keine Prüfung beurteilen. Der Adapter muss Spezifikation und Registrierungen laden.',
      },
    },
    {
      id: 'REG-RECORD-02',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'Each record of a transaction is judged on its own',
        de: 'Jeder Datensatz einer Transaktion wird für sich beurteilt',
      },
      fix: {
        en: 'Accept the faultless records of a transaction, whatever its other records hold.',
        de: 'Nehmen Sie die fehlerfreien Datensätze einer Transaktion unabhängig von den übrigen an.',
      },
    },
    {
      id: 'REG-RECORD-03',
      level: 'MUST',
      section: '2.3',
      title: {
        en: 'The sender is free in its choice of Vorgangsnummern',
        de: 'Der Absender ist in der Wahl der Vorgangsnummern frei',
      },
      fix: {
        en: 'Store the Vorgangsnummer as text, in its full length.',
        de: 'Speichern Sie die Vorgangsnummer als Text in voller Länge.',
      },
    },
    {
      id: 'REG-RECORD-04',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'An error in any Teildatensatz gives the whole record the status FEHLER',
        de: 'Ein Fehler in einem Teildatensatz gibt dem ganzen Datensatz den Status FEHLER',
      },
      fix: {
        en: "Derive the status from the errors of all the record's rows.",
        de: 'Leiten Sie den Status aus den Fehlern aller Teildatensätze ab.',
      },
    },
    {
      id: 'REG-RECORD-05',
      level: 'MUST',
      section: '2.6.2',
      title: {
        en: 'Every error of a record gets its own line',
        de: 'Jeder Fehler eines Datensatzes erhält eine eigene Zeile',
      },
      fix: {
        en: 'Do not stop at the first error: check every field and every rule.',
        de: 'Brechen Sie nicht beim ersten Fehler ab: Prüfen Sie jedes Feld und jede Regel.',
      },
    },
    {
      id: 'REG-RECORD-06',
      level: 'SHOULD',
      section: '2.5.1',
      title: {
        en: 'Values and rules are checked in duplicate and incomplete records too',
        de: 'Werte und Regeln werden auch bei doppelten und unvollständigen Datensätzen geprüft',
      },
      fix: {
        en: 'Go on after DOPPELT and TDS, so that the sender learns of all errors at once.',
        de: 'Prüfen Sie nach DOPPELT und TDS weiter, damit der Absender alle Fehler auf einmal erfährt.',
      },
    },
    {
      id: 'REG-RECORD-07',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: 'DokAbschlDat is kept out of the database for analyses',
        de: 'DokAbschlDat ist nicht Teil der Datenbank für Auswertungen',
      },
      attestOnly: {
        en: 'What the registry does with accepted data does not show in its answers.',
        de: 'Was das Register mit angenommenen Daten tut, zeigt sich nicht in seinen Antworten.',
      },
    },
  ]),
  ...topic('registry', { en: 'Versions', de: 'Versionen' }, [
    {
      id: 'REG-VERSION-01',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A version above the stored one is accepted',
        de: 'Eine höhere als die gespeicherte Version wird angenommen',
      },
      fix: {
        en: 'Compare versions as numbers, and demand only that the new one is greater.',
        de: 'Vergleichen Sie Versionen als Zahlen und verlangen Sie nur, dass die neue größer ist.',
      },
    },
    {
      id: 'REG-VERSION-02',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A version below the stored one is rejected',
        de: 'Eine niedrigere als die gespeicherte Version wird zurückgewiesen',
      },
      fix: {
        en: 'Compare with the highest stored version, and report a lower one as TDS or DOPPELT.',
        de: 'Vergleichen Sie mit der höchsten gespeicherten Version und melden Sie eine niedrigere als TDS oder DOPPELT.',
      },
    },
    {
      id: 'REG-VERSION-03',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A version that arrives a second time is rejected with DOPPELT',
        de: 'Eine zum zweiten Mal übermittelte Version wird mit DOPPELT zurückgewiesen',
      },
      fix: {
        en: 'Look up Registriernummer, Vorgangsnummer and version, in earlier transactions and in this one.',
        de: 'Suchen Sie Registriernummer, Vorgangsnummer und Version in früheren Transaktionen und in dieser.',
      },
    },
    {
      id: 'REG-VERSION-04',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A rejected version counts as transmitted',
        de: 'Eine zurückgewiesene Version gilt als übermittelt',
      },
      fix: {
        en: 'Remember the versions of rejected records too.',
        de: 'Merken Sie sich auch die Versionen zurückgewiesener Datensätze.',
      },
    },
    {
      id: 'REG-VERSION-05',
      level: 'MUST',
      section: '2.6.2',
      title: {
        en: 'DOPPELT gets the standardised text',
        de: 'DOPPELT erhält den standardisierten Fehlertext',
      },
      fix: {
        en: 'Copy the text from section 2.6.2.',
        de: 'Übernehmen Sie den Text aus Abschnitt 2.6.2.',
      },
    },
    {
      id: 'REG-VERSION-06',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'What was received is still known after a restart',
        de: 'Empfangenes ist auch nach einem Neustart bekannt',
      },
      fix: {
        en: 'Store the versions durably before the answer leaves.',
        de: 'Speichern Sie die Versionen dauerhaft, bevor die Antwort hinausgeht.',
      },
    },
    {
      id: 'REG-VERSION-07',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: 'A correct new version overwrites the stored one, and a faulty one does not',
        de: 'Eine korrekte neue Version überschreibt die gespeicherte, eine fehlerhafte nicht',
      },
      attestOnly: {
        en: 'The stored content does not show in any answer.',
        de: 'Der gespeicherte Inhalt zeigt sich in keiner Antwort.',
      },
    },
  ]),
  ...topic('registry', { en: 'Storno', de: 'Storno' }, [
    {
      id: 'REG-STORNO-01',
      level: 'MUST',
      section: '2.5.2',
      title: {
        en: 'Storno = 1 with a higher version cancels a record, and nothing else does',
        de: 'Storno = 1 mit höherer Version storniert einen Datensatz, und nichts sonst',
      },
      fix: {
        en: 'Confirm a cancellation with STORNO. Only the entry 1 is one.',
        de: 'Bestätigen Sie eine Stornierung mit STORNO. Nur der Eintrag 1 ist eine.',
      },
    },
    {
      id: 'REG-STORNO-02',
      level: 'MUST',
      section: '2.5.2',
      title: {
        en: 'A Storno with a used version is rejected with DOPPELT',
        de: 'Ein Storno mit bereits verwendeter Version wird mit DOPPELT zurückgewiesen',
      },
      fix: {
        en: 'Check the version of a cancellation like that of any record.',
        de: 'Prüfen Sie die Version eines Stornos wie die jedes Datensatzes.',
      },
    },
    {
      id: 'REG-STORNO-03',
      level: 'MUST',
      section: '2.5.2',
      title: {
        en: 'A Storno of a record that was never transmitted is rejected',
        de: 'Ein Storno eines nie übermittelten Datensatzes wird zurückgewiesen',
      },
      fix: {
        en: 'Look up the record before you cancel it.',
        de: 'Suchen Sie den Vorgang, bevor Sie ihn stornieren.',
      },
    },
    {
      id: 'REG-STORNO-04',
      level: 'MUST',
      section: '2.5.2',
      title: {
        en: 'A cancellation holds in any order of arrival',
        de: 'Eine Stornierung gilt unabhängig von der Reihenfolge des Eingangs',
      },
      fix: {
        en: 'Mark a cancelled record instead of deleting it, and keep the version of its Storno.',
        de: 'Kennzeichnen Sie einen stornierten Vorgang, statt ihn zu löschen, und behalten Sie die Version des Stornos.',
      },
    },
    {
      id: 'REG-STORNO-05',
      level: 'MUST',
      section: '2.5.2',
      title: {
        en: 'A cancellation marks all earlier versions and all Teildatensätze',
        de: 'Eine Stornierung kennzeichnet alle Vorversionen und Teildatensätze',
      },
      attestOnly: {
        en: 'The stored content does not show in any answer.',
        de: 'Der gespeicherte Inhalt zeigt sich in keiner Antwort.',
      },
    },
  ]),
];
