Feature: The header
  The Steuerdatei says who sends, and lists the export files (section 2.4.2).

  @HEAD-01
  Scenario: The header's lines have their fields
    When the user releases a record and exports
    Then every line of the header has its fields

  @HEAD-02
  Scenario: The header names procedure and version
    When the user releases a record and exports
    Then the header names procedure and version

  @HEAD-03
  Scenario: The header names the software
    When the user releases a record and exports
    Then the Softwarekennung has four parts

  @HEAD-04
  Scenario: The header gives the time of the export
    When the user releases a record and exports
    Then the header gives the time of the export

  @HEAD-05
  Scenario: The header names the hospital
    When the user releases a record and exports
    Then the header gives the Institutionskennzeichen

  @HEAD-06
  Scenario: The header names the contact
    When the user releases a record and exports
    Then the header gives the contact

  @HEAD-07
  Scenario: Forms without rows are listed with 0 or left out
    When the user releases a minimal record of each module and exports
    Then the header lists exactly the export files

  @HEAD-08
  Scenario: The header counts rows, not records
    Given the product has exported a record
    When the user releases a full record of each module
    And the user releases two records and exports
    Then the header counts the rows of each file

  @HEAD-09
  Scenario: A transaction is of one version of the specification
    When the user releases a full record of each module and exports
    Then all export files are of one version
