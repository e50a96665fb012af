Feature: Versions
  The check of versions and duplicates (sections 2.3, 2.4.3 and 2.5.1).

  Background:
    Given a registry that accepts a faultless record

  @REG-VERSION-01
  Scenario: A correction follows an accepted version
    Given the registry has accepted version 1 of a record
    When version 2 of the record arrives
    Then it is confirmed with OK

  @REG-VERSION-01
  Scenario: A correction follows a rejected version
    Given the registry has rejected version 1 of a record
    When version 2 of the record arrives
    Then it is confirmed with OK

  @REG-VERSION-01
  Scenario: Versions overtake earlier ones and count past nine
    When versions 2, 9 and 10 of a record arrive one after the other
    Then each is confirmed with OK

  @REG-VERSION-01
  Scenario: Two versions share a transaction
    When versions 1 and 2 of a record arrive in one transaction
    Then each is confirmed with OK

  @REG-VERSION-02
  Scenario: An older version arrives late
    Given the registry has accepted version 1 of a record
    And the registry has accepted version 3 of the record
    When version 2 of the record arrives
    Then it is rejected with TDS or DOPPELT

  @REG-VERSION-03
  Scenario: A version arrives again
    Given the registry has accepted version 1 of a record
    When version 1 of the record arrives
    Then it is rejected with DOPPELT

  @REG-VERSION-03
  Scenario: An overwritten version arrives again with other content
    Given the registry has accepted version 1 of a record
    And the registry has accepted version 2 of the record
    When version 1 of the record arrives with other content
    Then it is rejected with DOPPELT or TDS

  @REG-VERSION-03
  Scenario: A version stands twice in one transaction
    When versions 1 and 1 of a record arrive in one transaction
    Then it is rejected with DOPPELT or TDS

  @REG-VERSION-03
  Scenario: A whole transaction arrives again
    Given the registry has accepted version 1 of a record
    When the last transaction arrives again
    Then it is not accepted

  @REG-VERSION-04
  Scenario: A correction repeats the rejected version
    Given the registry recognises duplicates
    And the registry has rejected a record for each kind of fault
    When these records arrive corrected, under the same version
    Then each is rejected with DOPPELT

  @REG-VERSION-05
  Scenario: The text for a duplicate
    Given the registry has accepted version 1 of a record
    When version 1 of the record arrives
    Then each Meldung is the standardised text

  @REG-VERSION-05
  Scenario: The text for a Storno that repeats a version
    Given the registry recognises duplicates
    And the registry has accepted version 1 of a record
    When version 1 of the record arrives as a Storno
    Then each Meldung is the standardised text

  @REG-VERSION-06
  Scenario: A duplicate is recognised after a restart
    Given the registry recognises duplicates
    And the registry has accepted version 1 of a record
    When the registry restarts
    And version 1 of the record arrives
    Then it is rejected with DOPPELT

  @REG-VERSION-08
  Scenario: Corrections bring new faults
    Given the registry has accepted version 1 of a record
    When later versions of the record arrive, each with another kind of fault
    Then each fault has its own line
