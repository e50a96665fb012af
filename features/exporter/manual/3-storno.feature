Feature: By hand, cancellations and answers out of turn

  @STORNO-04
  Scenario: A record is cancelled before its answer has come
    When the user corrects "A"
    And the user cancels "B" and exports
    Then the transaction holds "B" with Storno set

  @STORNO-02 @STORNO-07
  Scenario: The cancellation is the next version, and does not rub off
    Then the transaction holds "B" as the next version
    And the transaction holds "A" without Storno

  @ANS-13
  Scenario: An answer comes after the next export
    When the product reads the answer to the transaction before
    Then the product shows "C" as accepted

  @ANS-14
  Scenario: OK for an older version does not accept the newer one
    Then the product shows "A" as unanswered

  @ANS-11
  Scenario: An answer like the standard's example
    Given the registry answers "A" with an error that has umlauts
    When the product reads the answer with the blanks of the standard's example
    Then the product shows "A" as rejected

  @ANS-08
  Scenario: Umlauts in a Meldung
    Then the product shows every Meldung of the answer

  @ANS-03
  Scenario: STORNO
    Then the product shows "B" as cancelled

  @ANS-12
  Scenario: An answer is read twice
    When the product reads the answer again
    Then the product shows "A" as rejected

  @STORNO-01 @STORNO-03
  Scenario: An accepted and a rejected record are cancelled
    When the user corrects "C"
    And the user cancels "A" and "full" and exports
    Then the transaction holds "A" and "full" with Storno set

  @STORNO-06
  Scenario: A cancellation carries the whole record
    Then the transaction holds "full" in full

  @ANS-10
  Scenario: An answer without leading zeros
    Given the registry answers "C" with a warning
    And the registry answers "A" with DOPPELT
    When the product reads the answer with leading zeros in no name
    Then the product shows every Meldung of the answer

  @ANS-06
  Scenario: A warning
    Then the product shows "C" as accepted

  @ANS-03
  Scenario: A cancellation fails
    Then the product shows "A" as rejected

  @ANS-18
  Scenario: An answer comes once more when a correction is already due
    Given the user corrects "C"
    When the product reads the answer again
    Then the next export still holds "C"

  @ANS-05
  Scenario: The whole transaction is refused
    Given the user corrects "C" and exports
    And the registry refuses the transaction with STEUER
    When the product reads the answer with leading zeros in all names
    Then the product shows every Meldung of the answer
    And the product shows "C" as neither accepted nor cancelled
