Feature: The list for the registry
  MSD07 says where and when each participant was screened, and not who she is (sections 2.3 and 2.4.3).

  Background:
    Given a screening unit
    And some participants

  @UNIT-LIST-01
  Scenario: The list can be read
    Given a woman whose town has an ampersand in its name
    And a woman whose examination went like this: cancer by biopsy
    And a woman whose examination went like this: broken off before assessment
    When it generates its lists
    Then the list for the registry is well-formed XML in the layout, and valid against any schema given

  @UNIT-LIST-03
  Scenario: Both lists agree on each woman
    Given a woman imaged 12 years ago
    And a woman imaged last week
    When it generates its lists
    Then the list for the registry holds each of them once, under the same number

  @UNIT-PER-01
  Scenario: The postcode keeps its leading zero
    When it generates its lists
    Then each woman is listed with her postcode

  @UNIT-PER-02
  Scenario: The town keeps its spelling
    Given a dozen participants
    When it generates its lists
    Then each woman is listed with her town

  @UNIT-PER-03
  Scenario: Month and year of birth are right at both ends of a year
    Given a woman born on New Year
    And a woman born on New Year's Eve
    When it generates its lists
    Then each woman is listed with her month and year of birth

  @UNIT-EXAM-01
  Scenario: Older examinations are listed too
    Given a woman imaged 13, 11 and 2 years ago
    And a woman imaged twice in one year
    And a woman imaged every other year, seven times
    When it generates its lists
    Then each of their examinations is listed once

  @UNIT-EXAM-02
  Scenario: The date is that of the imaging
    Given a woman whose examination went like this: benign by biopsy
    When it generates its lists
    Then each examination has the date of its imaging

  @UNIT-PRIV-01
  Scenario: The registry learns no Screening-ID
    Given a woman whose examination went like this: cancer by biopsy
    When it generates its lists
    Then no Screening-ID stands anywhere in the list for the registry

  @UNIT-PRIV-02
  Scenario: The registry learns no name or street
    Given a woman whose examination went like this: cancer by biopsy
    When it generates its lists
    Then no name or street stands anywhere in the list for the registry

  @UNIT-PRIV-03
  Scenario: The registry learns no day of birth
    Given a woman whose examination went like this: cancer by biopsy
    When it generates its lists
    Then no day of birth stands anywhere in the list for the registry
