Feature: Corrections and the next match
  A correction replaces the list and keeps its numbers. A new match starts afresh (sections 2.2.1 and 2.4.3).

  Background:
    Given a screening unit
    And some participants

  @UNIT-COR-01
  Scenario: A correction carries corrected and late data
    Given it has generated its lists
    When a participant's name and address are corrected
    And a participant's further examination is documented late
    And two more women are documented late
    And it generates a correction
    Then the correction is the whole list as it is documented now

  @UNIT-NUM-05
  Scenario: Numbers stay when women come and go
    Given it has generated its lists
    When two more women are documented late
    And a participant's name and address are corrected
    And it generates a correction
    And a participant's imaging turns out to have been broken off
    And it generates a correction
    And two more women are documented late
    And it generates a correction
    Then each woman has kept her number, and no number has changed hands

  @UNIT-NUM-05
  Scenario: The highest number is not given out again
    Given it has generated its lists
    When the imaging of the woman with the highest number turns out to have been broken off
    And it generates a correction
    And two more women are documented late
    And it generates a correction
    Then each woman has kept her number, and no number has changed hands

  @UNIT-NUM-06
  Scenario: Numbers stay after a restart
    Given the product can be restarted
    And it has generated its lists
    When a participant's imaging turns out to have been broken off
    And two more women are documented late
    And it generates a correction
    And the product restarts
    And two more women are documented late
    And it generates a correction
    Then each woman has kept her number, and no number has changed hands

  @UNIT-SEL-04
  Scenario: The 10 years have moved on at the next year's match
    Given the product can move its clock
    And a woman imaged 9 years and some weeks ago
    And it has generated its lists
    When the next year's match begins
    And two more women are documented late
    And it generates its lists
    Then the selection is that of the new day
