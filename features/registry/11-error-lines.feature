Feature: Error lines
  Which fields an error line fills (section 2.6.2, Tabelle 3). The answers in all other scenarios are held to it as well.

  Background:
    Given a registry that accepts a faultless record

  @REG-TABLE-01
  Scenario: A STEUER line
    When this transaction arrives: the header's first line lacks a field
    Then each STEUER line is filled as Tabelle 3 says

  @REG-TABLE-02
  Scenario: An EXPORT line
    When this transaction arrives: a row has a field too many
    Then each EXPORT line is filled as Tabelle 3 says

  @REG-TABLE-03
  Scenario: A DOPPELT line
    Given the registry has accepted version 1 of a record
    When version 1 of the record arrives
    Then each DOPPELT line is filled as Tabelle 3 says

  @REG-TABLE-04
  Scenario: A TDS line
    When a transaction arrives with: each fault of structure
    Then each TDS line is filled as Tabelle 3 says

  @REG-TABLE-05
  Scenario: A WERT line
    When a transaction arrives with: a bad value in each form
    Then each WERT line is filled as Tabelle 3 says

  @REG-TABLE-06
  Scenario: A REGEL line
    When a transaction arrives with: a breach of each rule
    Then each REGEL line is filled as Tabelle 3 says
