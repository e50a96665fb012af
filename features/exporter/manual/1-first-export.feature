Feature: By hand, the first export
  A person cannot reset an installation, so the scenarios of this folder build on one another. They use the same steps
  and judges as all others, on few records and exports.

  @REL-04
  Scenario: A record that breaks a hard rule cannot be released
    When the user tries to release a record for each hard rule that breaks it
    Then the product refuses to release the record

  @REL-06
  Scenario: A record that earns a warning can be released
    When the user releases a record for each warning rule that breaks it
    Then the product has released the record

  @REL-02 @REL-05
  Scenario: Valid records are released and exported
    Given the user enters a record as "draft"
    When the user releases a full record of each module as "full"
    And the user releases records with every boundary value as "values"
    And the user releases a record as "A"
    And the user releases another record as "B" and exports
    Then the transaction holds "full", "values", "A" and "B"

  @REL-01
  Scenario: The draft has stayed
    Then the export holds nothing new of "draft"

  @NAME-01 @NAME-02 @NAME-03 @NAME-04 @ZIP-01 @ZIP-02 @TX-01
  Scenario: The archive and its names
    Then the archive can be read with pkzip 2.04g
    And there is one archive, with nothing but header and export files in it
    And the archive is named after office, code and transaction number
    And the transaction has a positive whole number
    And the header is named after the transaction number
    And each export file is named after module, form and transaction number
    And the Registriernummer stands in the name, the header and every row

  @HEAD-01 @HEAD-02 @HEAD-03 @HEAD-04 @HEAD-05 @HEAD-06 @HEAD-07 @HEAD-08 @HEAD-09
  Scenario: The header
    Then every line of the header has its fields
    And the header names procedure and version
    And the Softwarekennung has four parts
    And the header gives the time of the export
    And the header gives the Institutionskennzeichen
    And the header gives the contact
    And the header lists exactly the export files
    And the header counts the rows of each file
    And all export files are of one version

  @FILE-02 @FILE-03 @FILE-04 @FILE-05 @FILE-08 @FILE-10
  Scenario: The export files
    Then every line ends in CR LF
    And each export file begins with the names of its columns
    And the additional fields come first
    And every row has one field per column
    And every row names its module, form, Vorgangsnummer and version
    And every Teildatensatz is written once

  @NAME-05
  Scenario: A slash becomes N
    Then a slash in a module's name is written as N

  @FILE-11
  Scenario: Rows name their mothers
    Then every row names its mother

  @VAL-01
  Scenario: Texts
    Then every text comes out as it went in

  @VAL-02
  Scenario: Numbers
    Then every number comes out as it went in

  @VAL-03
  Scenario: Dates
    Then every date comes out as it went in

  @VAL-04
  Scenario: Times
    Then every time comes out as it went in

  @VAL-05
  Scenario: Codes
    Then every code comes out as it went in

  @VAL-06
  Scenario: Yes and no
    Then every yes and no comes out as it went in

  @VAL-07
  Scenario: Empty fields
    Then every empty field comes out empty

  @VAL-08
  Scenario: List fields
    Then every element of a list stands in its own column

  @VAL-09
  Scenario: Values are not quoted
    Then no value is quoted

  @VAL-10
  Scenario: Spellings that the BQS procedure fixes
    Then months, quarters, times and yes or no have their usual spelling

  @VAL-11
  Scenario: The patient's id stays in the hospital
    Then no field is exported that is not for transmission

  @VER-01
  Scenario: Records are first sent as version 1
    Then the transaction holds "full", "values", "A" and "B" as version 1

  @NUM-01
  Scenario: Records have different numbers
    Then every record has its own Vorgangsnummer

  @NUM-03
  Scenario: Records of different modules
    Then the specification has several modules
    And every record has its own Vorgangsnummer

  @NUM-09
  Scenario: The product shows the number that it sent
    Then the product shows the Vorgangsnummer of "A"

  @REL-03
  Scenario: An exported record is marked
    Then the product has marked "B" as exported
