Feature: By hand, answers and corrections

  @ANS-01
  Scenario: OK
    Given the registry answers "A" with four errors
    When the product reads the answer
    Then the product shows "B" as accepted

  @ANS-02
  Scenario: FEHLER
    Then the product shows "A" as rejected

  @ANS-04 @ANS-07
  Scenario: Several errors on one record
    Then the product shows every Meldung of the answer

  @ANS-09
  Scenario: Mixed results
    Then the product shows "full" as accepted

  @VER-02 @VER-03
  Scenario: Corrections are the next version, after acceptance and after rejection
    Given the user releases "draft"
    And the user cancels "draft"
    When the user removes a row and a value from "full"
    And the user corrects "A"
    And the user corrects "B"
    And the user corrects "B"
    And the user releases another record from the same stay as "C" and exports
    Then the transaction holds "A" and "B" as the next version

  @VER-04
  Scenario: Corrections carry the whole record
    Then the transaction holds "A", "B" and "full" in full

  @NUM-02 @NUM-07 @NUM-08
  Scenario: Corrections keep their number, and a second record of a stay gets its own
    Then the transaction holds "A" and "B" under the same Vorgangsnummer
    And every record has its own Vorgangsnummer
    And no Vorgangsnummer points to its patient

  @TX-02 @TX-03
  Scenario: Corrections travel under the next transaction number
    Then the transaction has the next number

  @STORNO-05
  Scenario: A record that never left is cancelled at home
    Then the export holds nothing new of "draft"

  @ANS-15
  Scenario: OK for another system
    When the product reads OK for the same numbers in an answer for another system
    Then the product shows "C" as unanswered
