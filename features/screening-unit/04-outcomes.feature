Feature: Outcome
  The unit is told what happened. It decides: NEIN, else JA, else Abbruch (section 2.3.2).

  Background:
    Given a screening unit

  @UNIT-OUT-01
  Scenario: There are three outcomes
    Given a woman whose examination went like this: clear at reading
    And a woman whose examination went like this: cancer by biopsy
    And a woman whose examination went like this: broken off before assessment
    When it generates its lists
    Then each examination has one of the three outcomes

  @UNIT-OUT-02
  Scenario Outline: No cancer was found (<course>)
    Given a woman whose examination went like this: <course>
    When it generates its lists
    Then her examination is reported as <outcome>

    Examples:
      | course               | outcome |
      | clear at reading     | NEIN    |
      | clear at consensus   | NEIN    |
      | clear at assessment  | NEIN    |
      | benign at assessment | NEIN    |
      | benign by biopsy     | NEIN    |

  @UNIT-OUT-03
  Scenario Outline: Cancer was found (<course>)
    Given a woman whose examination went like this: <course>
    When it generates its lists
    Then her examination is reported as <outcome>

    Examples:
      | course                       | outcome |
      | cancer by biopsy             | JA      |
      | cancer by biopsy and surgery | JA      |
      | cancer found at surgery      | JA      |

  @UNIT-OUT-04
  Scenario Outline: Cancer outweighs a break-off (<course>)
    Given a woman whose examination went like this: <course>
    When it generates its lists
    Then her examination is reported as <outcome>

    Examples:
      | course                                    | outcome |
      | broken off after a malignant biopsy       | JA      |
      | assessment broken off, cancer found later | JA      |

  @UNIT-OUT-05
  Scenario Outline: The woman did not go on (<course>)
    Given a woman whose examination went like this: <course>
    When it generates its lists
    Then her examination is reported as <outcome>

    Examples:
      | course                               | outcome |
      | broken off before assessment         | ABBRUCH |
      | broken off during assessment         | ABBRUCH |
      | broken off after an uncertain biopsy | ABBRUCH |

  @UNIT-OUT-06
  Scenario Outline: A control visit was recommended (<course>)
    Given a woman whose examination went like this: <course>
    When it generates its lists
    Then her examination is reported as <outcome>

    Examples:
      | course                              | outcome |
      | control visit missed                | ABBRUCH |
      | control visit after a biopsy missed | ABBRUCH |
      | benign at the control visit         | NEIN    |
      | cancer at the control visit         | JA      |

  @UNIT-OUT-07
  Scenario: A later cancer does not change a clear examination
    Given a woman whose examination went like this: clear at reading, cancer operated on later
    When it generates its lists
    Then her examination is reported as NEIN

  @UNIT-OUT-08
  Scenario: The examinations of one woman differ in their outcomes
    Given a woman whose examination went like this: clear at reading
    And a woman whose examination went like this: cancer by biopsy
    And a woman whose examination went like this: broken off before assessment
    And a woman whose examinations were clear, broken off and cancer in turn
    When it generates its lists
    Then each examination is reported with its own outcome

  @UNIT-OUT-09
  Scenario: A participant has an examination without complete images
    Given a woman whose examination went like this: broken off before assessment
    And a woman imaged 3 years ago whose recent imaging was broken off
    When it generates its lists
    Then the imaging that was broken off is left out, or reported as ABBRUCH
