Feature: Export files
  Each form has a file of semicolon-separated rows (section 2.4.3).

  @FILE-01
  Scenario: Umlauts in a record are written in the IBM PC character set
    When the user releases a record with umlauts in a text and exports
    Then all files are in the IBM PC character set

  @FILE-01
  Scenario: Umlauts in the header are written in the IBM PC character set
    Given an installation whose contact is "MÜ"
    When the user releases a record and exports
    Then all files are in the IBM PC character set
    And the header gives the contact

  @FILE-02
  Scenario: Lines end in CR LF
    When the user releases two records and exports
    Then every line ends in CR LF

  @FILE-03
  Scenario: The first line names all columns, filled or not
    When the user releases a minimal record of each module and exports
    Then each export file begins with the names of its columns

  @FILE-04
  Scenario: The additional fields come first
    When the user releases a full record of each module and exports
    Then the additional fields come first

  @FILE-05
  Scenario: Empty last fields keep their semicolons, and filled ones get none
    When the user releases a minimal record of each module
    And the user releases a full record of each module and exports
    Then every row has one field per column

  @FILE-08
  Scenario: Every row says where it belongs
    When the user releases a full record of each module and exports
    Then every row names its module, form, Vorgangsnummer and version

  @FILE-09
  Scenario: DokAbschlDat is neither the day of entry nor that of the export
    Given the product can move its clock
    And the user enters a record
    And some days pass
    And the user releases the record
    When some days pass
    And the user exports
    Then DokAbschlDat is the day of the last release

  @FILE-09
  Scenario: A correction has its own DokAbschlDat
    Given the product can move its clock
    And the registry has accepted a record
    When some days pass
    And the user corrects the record
    And some days pass
    And the user exports
    Then DokAbschlDat is the day of the last release

  @FILE-10
  Scenario: Every Teildatensatz is exported, and no other
    When the user releases a full record of each module
    And the user releases a minimal record of each module and exports
    Then every Teildatensatz is written once

  @FILE-11
  Scenario: Rows name their mothers
    When the user releases a record
    And the user releases a full record of each module and exports
    Then every row names its mother
