Feature: Storno
  Cancellations (section 2.5.2). Each carries the whole record, as section 2.5.1 demands of every transmission.

  Background:
    Given a registry that accepts a faultless record

  @REG-STORNO-01
  Scenario: An accepted record is cancelled
    Given the registry has accepted version 1 of a record
    When version 2 of the record arrives as a Storno
    Then it is confirmed with STORNO or OK

  @REG-STORNO-01
  Scenario: The entry 0 cancels nothing
    Given the registry has accepted version 1 of a record
    When version 2 of the record arrives with 0 in the field Storno
    Then it is not cancelled

  @REG-STORNO-02
  Scenario: A Storno repeats the record's version
    Given the registry recognises duplicates
    And the registry has accepted version 1 of a record
    When version 1 of the record arrives as a Storno
    Then it is rejected with DOPPELT

  @REG-STORNO-03
  Scenario: A Storno of an unknown record
    When version 2 of a record arrives as a Storno
    Then it is confirmed with FEHLER

  @REG-STORNO-04
  Scenario: A Storno overtakes a correction
    Given the registry carries out a Storno
    And the registry has accepted version 1 of a record
    And the registry has cancelled the record with version 3
    When version 2 of the record arrives
    Then it is confirmed with FEHLER

  @REG-STORNO-04
  Scenario: A cancelled record's versions stay used
    Given the registry recognises duplicates
    And the registry has accepted version 1 of a record
    And the registry has cancelled the record with version 2
    When versions 2 and 1 of the record arrive one after the other
    Then each is confirmed with FEHLER

  @REG-STORNO-04
  Scenario: An older Storno arrives after a newer version
    Given the registry has accepted version 1 of a record
    And the registry has accepted version 3 of the record
    When version 2 of the record arrives as a Storno
    Then it is confirmed with FEHLER
