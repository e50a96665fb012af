Feature: Records
  Each record gets its own result, and each of its errors a line (sections 2.3, 2.5.1 and 2.6.2).

  @REG-RECORD-01
  Scenario: A faultless record is confirmed
    Given a new registry
    When version 1 of a record arrives
    Then it is confirmed with OK

  @REG-RECORD-01
  Scenario: Several faultless records are confirmed
    Given a new registry
    When a transaction arrives with: several faultless records
    Then each is confirmed with OK

  @REG-RECORD-02
  Scenario: A faulty record does not take the others along
    Given a registry that accepts a faultless record
    When a transaction arrives with: faultless records between faulty ones
    Then each faultless one is confirmed with OK

  @REG-RECORD-03
  Scenario: Vorgangsnummern of any make are accepted
    Given a registry that accepts a faultless record
    When these transactions arrive:
      | the Vorgangsnummer is 1                             |
      | two long Vorgangsnummern differ in their last digit |
      | the Vorgangsnummer has letters                      |
    Then each is confirmed with OK

  @REG-RECORD-04
  Scenario: An error in any Teildatensatz rejects the record
    Given a registry that accepts a faultless record
    When a transaction arrives with: a bad value in each form
    Then each is rejected for that fault

  @REG-RECORD-05
  Scenario: Several errors in one record
    Given a registry that accepts a faultless record
    When a transaction arrives with: several faults in one record
    Then each fault has its own line

  @REG-RECORD-06
  Scenario: A bad value in an incomplete record
    Given a registry that accepts a faultless record
    When a transaction arrives with: a bad value in an incomplete record
    Then each fault has its own line

  @REG-RECORD-06
  Scenario: A bad value in a duplicate
    Given a registry that accepts a faultless record
    And the registry recognises duplicates
    And the registry has accepted version 1 of a record
    When version 1 of the record arrives with a bad value
    Then each fault has its own line
