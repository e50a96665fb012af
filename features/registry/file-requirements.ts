import { type Requirement, topic } from '../requirement.js';

export const fileRequirements: Requirement[] = [
  ...topic('registry', { en: 'Header file', de: 'Steuerdatei' }, [
    {
      id: 'REG-STEUER-01',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A missing or malformed header file is refused with STEUER',
        de: 'Eine fehlende oder falsch aufgebaute Steuerdatei wird mit STEUER zurückgewiesen',
      },
      fix: {
        en: 'Demand seven fields in the first line, five in each other one, and CRLF after every line.',
        de: 'Verlangen Sie sieben Felder in der ersten Zeile, fünf in jeder weiteren und CRLF nach jeder Zeile.',
      },
    },
    {
      id: 'REG-STEUER-02',
      level: 'MUST',
      section: '2.4.2',
      title: {
        en: 'A header field with impossible content is refused with STEUER',
        de: 'Ein Feld der Steuerdatei mit unzulässigem Inhalt wird mit STEUER zurückgewiesen',
      },
      fix: {
        en: 'Check procedure, version, date and time, Institutionskennzeichen, Registriernummer and counts.',
        de: 'Prüfen Sie Verfahrenskennung, Version, Datum und Uhrzeit, Institutionskennzeichen, Registriernummer und Anzahlen.',
      },
    },
    {
      id: 'REG-STEUER-03',
      level: 'MUST',
      section: '2.4.2',
      title: {
        en: 'A malformed Softwarekennung is refused with STEUER',
        de: 'Eine fehlerhafte Softwarekennung wird mit STEUER zurückgewiesen',
      },
      fix: {
        en: 'Demand four parts separated by #, of which only the second may be empty.',
        de: 'Verlangen Sie vier durch # getrennte Teile, von denen nur der zweite leer sein darf.',
      },
    },
    {
      id: 'REG-STEUER-04',
      level: 'MUST',
      section: '2.4.2',
      title: {
        en: 'A malformed Softwarekennung gets the standardised text',
        de: 'Eine fehlerhafte Softwarekennung erhält den standardisierten Fehlertext',
      },
      fix: {
        en: 'Copy the text from section 2.4.2, with its angle brackets.',
        de: 'Übernehmen Sie den Text aus Abschnitt 2.4.2 samt spitzen Klammern.',
      },
    },
    {
      id: 'REG-STEUER-05',
      level: 'MUST',
      section: '2.4.2',
      title: {
        en: 'A transaction that mixes procedures or versions is refused',
        de: 'Eine Transaktion mit verschiedenen Verfahren oder Versionen wird zurückgewiesen',
      },
      fix: {
        en: 'Check the module and the version in every line of the header file.',
        de: 'Prüfen Sie Modul und Version in jeder Zeile der Steuerdatei.',
      },
    },
    {
      id: 'REG-STEUER-06',
      level: 'MUST',
      section: '2.4.2',
      title: {
        en: 'Every header that the text or its examples allow is accepted',
        de: 'Jede nach Text oder Beispielen zulässige Steuerdatei wird angenommen',
      },
      fix: {
        en: 'Ignore letter case in procedure and version, and take the Registriernummer with or without the code of the office.',
        de: 'Ignorieren Sie die Schreibung von Verfahren und Version und nehmen Sie die Registriernummer mit und ohne Kode der Datenstelle an.',
      },
    },
    {
      id: 'REG-STEUER-07',
      level: 'SHOULD',
      section: '2.4.2',
      title: {
        en: "A blank before a file name, as in the standard's example, is ignored",
        de: 'Ein Leerzeichen vor einem Dateinamen wie im Beispiel des Standards wird übergangen',
      },
      fix: {
        en: 'Trim the fields of the header file.',
        de: 'Entfernen Sie Leerzeichen um die Felder der Steuerdatei.',
      },
    },
    {
      id: 'REG-STEUER-08',
      level: 'SHOULD',
      section: '2.4.2',
      title: {
        en: 'A header that disagrees with its archive is refused',
        de: 'Eine Steuerdatei, die ihrem Archiv widerspricht, wird zurückgewiesen',
      },
      fix: {
        en: "Compare the header's sender, number, files and counts with the archive's name and content.",
        de: 'Vergleichen Sie Absender, Nummer, Dateien und Anzahlen der Steuerdatei mit Name und Inhalt des Archivs.',
      },
    },
  ]),
  ...topic('registry', { en: 'Export files', de: 'Exportdateien' }, [
    {
      id: 'REG-EXPORT-01',
      level: 'MUST',
      section: '2.5.1',
      title: {
        en: 'A transaction that lacks a listed file is refused',
        de: 'Eine Transaktion, der eine aufgelistete Datei fehlt, wird zurückgewiesen',
      },
      fix: {
        en: 'Look for every file that the header lists, and report a missing one as EXPORT.',
        de: 'Suchen Sie jede in der Steuerdatei genannte Datei und melden Sie eine fehlende als EXPORT.',
      },
    },
    {
      id: 'REG-EXPORT-02',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: 'A malformed line in an export file is refused with EXPORT',
        de: 'Eine falsch aufgebaute Zeile einer Exportdatei wird mit EXPORT zurückgewiesen',
      },
      fix: {
        en: 'Demand CRLF after every line and as many fields as the first line names. Quotes protect nothing.',
        de: 'Verlangen Sie CRLF nach jeder Zeile und so viele Felder, wie die erste Zeile nennt. Anführungszeichen schützen nichts.',
      },
    },
    {
      id: 'REG-EXPORT-03',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: "An export file without its form's field names is refused with EXPORT",
        de: 'Eine Exportdatei ohne die Feldnamen ihres Teildatensatzes wird mit EXPORT zurückgewiesen',
      },
      fix: {
        en: 'Compare the first line with the additional fields and the fields of the form.',
        de: 'Vergleichen Sie die erste Zeile mit den Zusatzfeldern und den Bogenfeldern.',
      },
    },
    {
      id: 'REG-EXPORT-04',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: 'An export file that is marked as Unicode is refused with EXPORT',
        de: 'Eine als Unicode gekennzeichnete Exportdatei wird mit EXPORT zurückgewiesen',
      },
      fix: {
        en: 'Read the bytes in the IBM PC character set, and do not let a byte-order mark switch the decoder.',
        de: 'Lesen Sie die Bytes im IBM-PC-Zeichensatz und lassen Sie keine Byte-Order-Mark den Zeichensatz umschalten.',
      },
    },
    {
      id: 'REG-EXPORT-05',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: 'A row with unusable additional fields is not accepted',
        de: 'Eine Zeile mit unbrauchbaren Zusatzfeldern wird nicht angenommen',
      },
      fix: {
        en: 'Demand a Vorgangsnummer, a positive whole VersionNr and a ten-character date in DokAbschlDat.',
        de: 'Verlangen Sie eine Vorgangsnummer, eine positive ganze VersionNr und ein zehnstelliges Datum in DokAbschlDat.',
      },
    },
    {
      id: 'REG-EXPORT-06',
      level: 'MUST',
      section: '2.4.3',
      title: {
        en: 'Every export file that the standard allows is accepted',
        de: 'Jede nach dem Standard zulässige Exportdatei wird angenommen',
      },
      fix: {
        en: 'Join rows by Vorgangsnummer and version, not by position. A form without rows may have an empty file or none.',
        de: 'Verbinden Sie Zeilen über Vorgangsnummer und Version statt über die Position. Ein Bogen ohne Zeilen darf eine leere oder keine Datei haben.',
      },
    },
    {
      id: 'REG-EXPORT-07',
      level: 'SHOULD',
      section: '2.4.3',
      title: {
        en: "A row that names another sender, module or form than its file's is not accepted",
        de: 'Eine Zeile mit anderem Absender, Modul oder Bogen als ihre Datei wird nicht angenommen',
      },
      fix: {
        en: 'Compare RegistrierNr, Modul and Bogen of every row with the header file.',
        de: 'Vergleichen Sie RegistrierNr, Modul und Bogen jeder Zeile mit der Steuerdatei.',
      },
    },
  ]),
];
