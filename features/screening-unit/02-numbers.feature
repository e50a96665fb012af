Feature: Kommunikationsnummer and the list for the central office
  Each participant gets a number, and only the central office learns whose it is (sections 2.2.2 and 2.4.1).

  @UNIT-NUM-01
  Scenario: The number has 18 characters
    Given a screening unit
    And a dozen participants
    When it generates its lists
    Then each Kommunikationsnummer has 18 letters and digits

  @UNIT-NUM-02
  Scenario Outline: The numbers of <unit> start with its id
    Given the screening unit "<unit>"
    And some participants
    When it generates its lists
    Then each Kommunikationsnummer starts with the unit's id, filled to 7 places with zeros

    Examples:
      | unit    |
      | B030000 |
      | BaWue01 |
      | SAA     |

  @UNIT-NUM-03
  Scenario: Women who are not selected leave no gap
    Given a screening unit
    And some participants
    And a woman imaged 12 years ago
    And a woman whose only imaging was broken off
    And a dozen participants
    When it generates its lists
    Then the serial numbers are consecutive

  @UNIT-NUM-04
  Scenario: There is one number per woman
    Given a screening unit
    And some participants
    And another woman with a participant's name and date of birth
    When it generates its lists
    Then each participant has a number of her own, and only one

  @UNIT-ZS-01
  Scenario: The central office gets each Screening-ID once
    Given a screening unit
    And some participants
    When it generates its lists
    Then the list for the central office holds each selected Screening-ID once

  @UNIT-ZS-02
  Scenario: The list for the central office has a header
    Given a screening unit
    And some participants
    And it has generated its lists
    When it generates a correction
    Then the list for the central office carries SET_ID, VERSION_NBR and GEN_DATUM
