Feature: Selection
  A participant has a complete set of images from the last 10 years (section 2.2.1).

  Background:
    Given a screening unit
    And some participants

  @UNIT-SEL-01
  Scenario: Women imaged within the last 10 years are selected
    Given a woman imaged last week
    And a woman imaged 9 years and some weeks ago
    And a woman imaged one day less than 10 years ago
    And a woman imaged 13, 11 and 2 years ago
    And another woman with a participant's name and date of birth
    When it generates its lists
    Then all of them are selected

  @UNIT-SEL-01
  Scenario: What happened after the imaging keeps nobody out
    Given a woman whose examination went like this: cancer by biopsy
    And a woman whose examination went like this: broken off before assessment
    And a woman imaged 3 years ago whose recent imaging was broken off
    When it generates its lists
    Then all of them are selected

  @UNIT-SEL-02
  Scenario: Women without images from the last 10 years are not selected
    Given a woman imaged one day more than 10 years ago
    And a woman imaged 12 years ago
    And a woman who was never examined
    When it generates its lists
    Then only the participants are selected

  @UNIT-SEL-03
  Scenario: An imaging that was broken off selects nobody
    Given a woman imaged 12 years ago
    And a woman whose only imaging was broken off
    And a woman imaged 12 years ago whose recent imaging was broken off
    When it generates its lists
    Then only the participants are selected
