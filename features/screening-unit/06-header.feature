Feature: Header
  SET_ID and VERSION_NBR identify a list, and GEN_DATUM dates it (section 2.4.3).

  Background:
    Given a screening unit
    And some participants

  @UNIT-HEAD-01
  Scenario: All lists of a match share its SET_ID
    Given it has generated its lists
    When another unit takes part in the same match some days later
    And it generates its lists
    Then SET_ID is the one that all lists of the match share

  @UNIT-HEAD-06
  Scenario: The list bears the day of its generation
    When it generates its lists
    Then GEN_DATUM is the day of generation

  @UNIT-HEAD-04
  Scenario: Each generation is a new version
    Given it has generated its lists
    When a participant's name and address are corrected
    And it generates a correction
    And it generates ten more versions
    Then VERSION_NBR has gone up by one each time

  @UNIT-HEAD-02
  Scenario: A correction belongs to the same match
    Given it has generated its lists
    When the calendar year ends, where the clock can be moved
    And a participant's name and address are corrected
    And it generates a correction
    Then SET_ID has stayed the same

  @UNIT-HEAD-07
  Scenario: A correction bears its own day
    Given the product can move its clock
    And it has generated its lists
    When three weeks pass
    And it generates a correction
    Then GEN_DATUM is the day of generation

  @UNIT-HEAD-05
  Scenario: Versions go on after a restart
    Given the product can be restarted
    And it has generated its lists
    And it has generated a correction
    When the product restarts
    And a participant's name and address are corrected
    And it generates a correction
    Then SET_ID has stayed and VERSION_NBR has gone on counting

  @UNIT-HEAD-03
  Scenario: The next year's match has another SET_ID
    Given it has generated its lists
    When the next year's match begins
    And it generates its lists
    Then SET_ID has changed
