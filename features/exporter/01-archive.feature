Feature: Registration and archive
  An export yields one archive, named after the Registriernummer and the transaction number (sections 2.2 and 2.4.1).

  @NAME-01
  Scenario Outline: The product reports as <Registriernummer>
    Given an installation that is registered as <Registriernummer>
    When the user releases a record and exports
    Then the Registriernummer stands in the name, the header and every row

    Examples:
      | Registriernummer  |
      | KR05-DS001        |
      | KR01-001          |
      | KR16-KLINIK123456 |

  @NAME-02
  Scenario: The archive has its name
    When the user releases a record and exports
    Then the archive is named after office, code and transaction number

  @NAME-03
  Scenario: The header has its name
    When the user releases a record and exports
    Then the header is named after the transaction number

  @NAME-04
  Scenario: The export files have their names
    When the user releases a full record of each module and exports
    Then each export file is named after module, form and transaction number

  @NAME-05
  Scenario: A slash becomes N
    When the user releases a record of a module with a slash in its name and exports
    Then a slash in a module's name is written as N

  @ZIP-01
  Scenario: The archive is one that pkzip 2.04g can read
    When the user releases a full record of each module and exports
    Then the archive can be read with pkzip 2.04g

  @ZIP-02
  Scenario: A second archive holds nothing of the first
    Given the product has exported a record of each module
    When the user releases a record of each module and exports
    Then there is one archive, with nothing but header and export files in it
