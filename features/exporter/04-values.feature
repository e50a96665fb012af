Feature: Values
  Every value that went in comes out the same, in the format of its type (section 2.4.3).

  @VAL-01
  Scenario: Texts
    When the user releases records with every boundary value and exports
    Then every text comes out as it went in
    And the registry confirms the records with OK

  @VAL-02
  Scenario: Numbers
    When the user releases records with every boundary value and exports
    Then every number comes out as it went in

  @VAL-03
  Scenario: Dates
    When the user releases records with every boundary value and exports
    Then every date comes out as it went in

  @VAL-04
  Scenario: Times
    When the user releases records with every boundary value and exports
    Then every time comes out as it went in

  @VAL-05
  Scenario: Codes
    When the user releases records with every boundary value and exports
    Then every code comes out as it went in

  @VAL-06
  Scenario: Yes and no
    When the user releases records with every boundary value and exports
    Then every yes and no comes out as it went in

  @VAL-07
  Scenario: Empty fields take nothing from the record before
    When the user releases a full record of each module
    And the user releases a minimal record of each module and exports
    Then every empty field comes out empty

  @VAL-08
  Scenario: List fields
    When the user releases records with every boundary value and exports
    Then every element of a list stands in its own column

  @VAL-09
  Scenario: Values are not quoted
    When the user releases a full record of each module and exports
    Then no value is quoted

  @VAL-09
  Scenario: A quotation mark in a text stays as it is
    When the user releases a record with quotation marks in a text and exports
    Then no value is quoted
    And every text comes out as it went in

  @VAL-10
  Scenario: Spellings that the BQS procedure fixes
    When the user releases records with every boundary value and exports
    Then months, quarters, times and yes or no have their usual spelling

  @VAL-11
  Scenario: The patient's id stays in the hospital
    When the user releases a full record of each module and exports
    Then no field is exported that is not for transmission

  @FILE-06
  Scenario: The user types semicolons
    When the user tries to release records with semicolons in their texts and exports
    Then each text with a semicolon is refused, or exported with all its words

  @FILE-07
  Scenario: The user types line breaks
    When the user tries to release records with line breaks in their texts and exports
    Then each text with a line break is refused, or exported with all its words
