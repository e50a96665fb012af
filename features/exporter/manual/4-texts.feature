Feature: By hand, awkward texts

  @FILE-01
  Scenario: The user types umlauts
    When the user releases a record with umlauts in a text and exports
    Then all files are in the IBM PC character set

  @FILE-06
  Scenario: The user types semicolons
    When the user tries to release records with semicolons in their texts and exports
    Then each text with a semicolon is refused, or exported with all its words

  @FILE-07
  Scenario: The user types line breaks
    When the user tries to release records with line breaks in their texts and exports
    Then each text with a line break is refused, or exported with all its words
