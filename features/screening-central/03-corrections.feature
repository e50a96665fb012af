Feature: Corrections and the next match
  Of each unit, the newest list of the running match counts (sections 2.4.1 and 2.4.2).

  Background:
    Given a central office
    And it has invited some women
    And three units send their lists of these women
    And it has generated its list

  @CENTRAL-MERGE-04
  Scenario: One unit corrects its list
    When one unit sends a correction that drops a woman and adds another
    And it generates a correction
    Then the list holds what the newest list of each unit names

  @CENTRAL-MERGE-05
  Scenario: An older version arrives after a newer one
    When each unit sends a correction
    And it generates a correction
    And a unit sends version 10 of its list, and then version 9
    And it generates a correction
    Then the list holds what the newest list of each unit names

  @CENTRAL-MERGE-06
  Scenario: The next year's match starts empty
    When the next year's match begins
    And two units send new lists, in which the old numbers stand for other women
    And it generates its list
    Then the list holds what the newest list of each unit names
