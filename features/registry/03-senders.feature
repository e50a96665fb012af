Feature: Senders
  A registry serves the systems that are registered with it, and keeps them apart (sections 2.2 and 2.3).

  Background:
    Given a registry that accepts a faultless record

  @REG-SENDER-01
  Scenario: Registrierkodes of any make
    When these transactions arrive:
      | the Registrierkode has 12 characters |
      | the Registrierkode is all digits     |
    Then each is confirmed with OK

  @REG-SENDER-02
  Scenario: Systems that are not registered here
    When these transactions arrive:
      | the sender is not registered                |
      | the transaction is meant for another office |
    Then each is not accepted

  @REG-SENDER-03
  Scenario: Two systems use the same numbers
    Given the registry has accepted version 1 of a record
    When version 1 of the record arrives from another system
    Then it is confirmed with OK

  @REG-SENDER-03
  Scenario: The same Vorgangsnummer in another module is the same record
    Given the registry recognises duplicates
    And the registry has accepted version 1 of a record
    When version 1 of the record arrives in another module
    Then it is rejected with DOPPELT or TDS
