Feature: Header
  SET_ID and VERSION_NBR identify a list, and GEN_DATUM dates it (section 2.4.2).

  Background:
    Given a central office
    And it has invited some women
    And three units send their lists of these women

  @CENTRAL-HEAD-01
  Scenario: All lists of a match share its SET_ID
    When it generates its list
    Then SET_ID is the one that all lists of the match share

  @CENTRAL-HEAD-06
  Scenario: The list bears the day of its generation
    When it generates its list
    Then GEN_DATUM is the day of generation

  @CENTRAL-HEAD-04
  Scenario: Each generation is a new version
    Given it has generated its list
    When each unit sends a correction
    And it generates a correction
    And it generates ten more versions
    Then VERSION_NBR has gone up by one each time

  @CENTRAL-HEAD-02
  Scenario: A correction belongs to the same match
    Given it has generated its list
    When the calendar year ends, where the clock can be moved
    And each unit sends a correction
    And it generates a correction
    Then SET_ID has stayed the same

  @CENTRAL-HEAD-07
  Scenario: A correction bears its own day
    Given the product can move its clock
    And it has generated its list
    When three weeks pass
    And it generates a correction
    Then GEN_DATUM is the day of generation

  @CENTRAL-HEAD-05
  Scenario: Versions go on after a restart
    Given the product can be restarted
    And it has generated its list
    And it has generated a correction
    When the product restarts
    And each unit sends a correction
    And it generates a correction
    Then SET_ID has stayed and VERSION_NBR has gone on counting

  @CENTRAL-HEAD-03
  Scenario: The next year's match has another SET_ID
    Given it has generated its list
    When the next year's match begins
    And the units send their lists of the same women again
    And it generates its list
    Then SET_ID has changed
