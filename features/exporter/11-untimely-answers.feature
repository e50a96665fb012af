Feature: Answers out of turn
  A record is identified by Registriernummer, Vorgangsnummer and version, whenever its answer comes (section 2.6.1).

  @ANS-12
  Scenario: An answer is read twice
    Given the user releases a record as "good"
    And the registry has rejected another record as "faulty"
    When the product reads the answer again
    Then the product shows "good" as accepted
    And the product shows "faulty" as rejected
    When the user corrects "faulty" and exports
    Then the transaction holds "faulty" as the next version
    And the export holds nothing new of "good"

  @ANS-13
  Scenario: Answers come in the wrong order
    Given the product has exported a record as "first"
    And the product has exported another record as "second"
    And the registry answers "second" with WERT
    When the product reads the answer
    Then the product shows "first" as unanswered
    When the product reads the answer to the transaction before
    Then the product shows "first" as accepted
    And the product shows "second" as rejected

  @ANS-18
  Scenario Outline: OK comes when a <change> is already due
    Given the product has exported a record
    And the user <acts on> the record
    When the product reads the answer
    Then the next export still holds the record

    Examples:
      | change       | acts on  |
      | correction   | corrects |
      | cancellation | cancels  |

  @ANS-18
  Scenario: FEHLER comes when a correction is already due
    Given the product has exported a record
    And the registry answers the record with WERT
    And the user corrects the record
    When the product reads the answer
    Then the next export still holds the record

  @ANS-14
  Scenario: OK for an older version does not accept the newer one
    Given the product has exported a record
    And the user corrects the record and exports
    When the product reads the answer to the transaction before
    Then the product shows the record as unanswered

  @ANS-14
  Scenario: FEHLER for an older version does not reject the newer one
    Given the product has exported a record
    And the registry answers the record with WERT
    And the user corrects the record and exports
    And the product reads the answer
    When the product reads the answer to the transaction before
    Then the product shows the record as accepted

  @ANS-14
  Scenario: OK for an older version does not undo a cancellation
    Given the product has exported a record
    And the user cancels the record and exports
    And the product reads the answer
    When the product reads the answer to the transaction before
    Then the product shows the record as cancelled

  @ANS-14
  Scenario: A late refusal does not reject a version that was sent after it
    Given the product has exported a record
    And the registry refuses the transaction with EXPORT
    And the user corrects the record and exports
    And the product reads the answer
    When the product reads the answer to the transaction before
    Then the product shows the record as accepted

  @ANS-15
  Scenario: OK for another system
    Given the product has exported a record
    When the product reads OK for the same numbers in an answer for another system
    Then the product shows the record as unanswered
    When the product reads the answer
    Then the product shows the record as accepted

  @ANS-15
  Scenario: FEHLER from another office
    Given the product has exported a record
    When the product reads FEHLER for the same numbers in an answer for the same code at another office
    Then the product shows the record as unanswered
    And the product shows no Meldung of the answer with the record

  @ANS-16
  Scenario: The product restarts before and after the answer
    Given the product can restart
    And the user releases a record as "good"
    And the product has exported another record as "faulty"
    And the registry answers "faulty" with WERT
    When the product restarts
    And the product reads the answer
    And the product restarts
    Then the product shows "good" as accepted
    And the product shows "faulty" as rejected
    And the product shows every Meldung of the answer
