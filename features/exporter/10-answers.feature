Feature: Answers
  The product reads confirmation and error file, and tells its user (section 2.6).
  A good exporter earns none of these errors, so the mock registry gives them on request.

  @ANS-01
  Scenario: OK
    Given the product has exported two records
    When the product reads the answer
    Then the product shows the records as accepted

  @ANS-01
  Scenario: OK for the correction of a rejected record
    Given the registry has rejected a record
    And the user corrects the record and exports
    When the product reads the answer
    Then the product shows the record as accepted

  @ANS-02
  Scenario Outline: FEHLER with <type>
    Given the product has exported a record
    And the registry answers the record with <type>
    When the product reads the answer
    Then the product shows the record as rejected

    Examples:
      | type    |
      | DOPPELT |
      | TDS     |
      | WERT    |
      | REGEL   |

  @ANS-02
  Scenario: FEHLER for the correction of an accepted record
    Given the registry has accepted a record
    And the user corrects the record and exports
    And the registry answers the record with WERT
    When the product reads the answer
    Then the product shows the record as rejected

  @ANS-03
  Scenario: STORNO
    Given the registry has accepted a record
    And the user cancels the record and exports
    When the product reads the answer
    Then the product shows the record as cancelled

  @ANS-03
  Scenario: A cancellation fails
    Given the registry has accepted a record
    And the user cancels the record and exports
    And the registry answers the record with DOPPELT
    When the product reads the answer
    Then the product shows the record as rejected

  @STORNO-03
  Scenario: A cancellation that failed is sent again
    Given the registry has accepted a record
    And the user cancels the record and exports
    And the registry answers the record with DOPPELT
    And the product reads the answer
    And the product shows the record as rejected
    When the user cancels the record and exports
    Then the transaction holds the record with Storno set
    And the transaction holds the record as the next version

  @ANS-04
  Scenario Outline: The Meldung of <type>
    Given the product has exported a record
    And the registry answers the record with <type>
    When the product reads the answer
    Then the product shows every Meldung of the answer

    Examples:
      | type    |
      | DOPPELT |
      | TDS     |
      | WERT    |
      | REGEL   |

  @ANS-05
  Scenario Outline: The whole transaction is refused with <type>
    Given the registry has accepted a record as "earlier"
    And the product has exported two records
    And the registry refuses the transaction with <type>
    When the product reads the answer
    Then the product shows every Meldung of the answer
    And the product shows the records as neither accepted nor cancelled
    And the product shows "earlier" as accepted

    Examples:
      | type   |
      | STEUER |
      | EXPORT |

  @ANS-05
  Scenario: A refused transaction holds a correction and a cancellation, and another is still open
    Given the user releases a record as "corrected"
    And the registry has accepted another record as "cancelled"
    And the product has exported another record as "open"
    And the user corrects "corrected"
    And the user cancels "cancelled" and exports
    And the registry refuses the transaction with STEUER
    When the product reads the answer
    Then the product shows "corrected" and "cancelled" as neither accepted nor cancelled
    And the product shows "open" as unanswered

  @ANS-06
  Scenario: A warning
    Given the product has exported a record
    And the registry answers the record with a warning
    When the product reads the answer
    Then the product shows the record as accepted
    And the product shows every Meldung of the answer

  @ANS-07
  Scenario: Several errors on one record
    Given the product has exported a record
    And the registry answers the record with four errors
    When the product reads the answer
    Then the product shows every Meldung of the answer
    And the product shows the record as rejected

  @ANS-08
  Scenario: Umlauts in a Meldung
    Given the product has exported a record
    And the registry answers the record with an error that has umlauts
    When the product reads the answer
    Then the product shows every Meldung of the answer

  @ANS-09
  Scenario Outline: Mixed results <order>
    Given the registry has accepted a record as "cancelled"
    And the user cancels "cancelled"
    And the user releases another record as "faulty"
    And the user releases another record as "incomplete"
    And the product has exported two records as "good"
    And the registry answers "faulty" with WERT
    And the registry answers "incomplete" with TDS
    When the product reads <answer>
    Then the product shows "good" as accepted
    And the product shows "faulty" and "incomplete" as rejected
    And the product shows "cancelled" as cancelled
    And the product shows every Meldung of the answer

    Examples:
      | order            | answer                                     |
      | as they were sent | the answer                                 |
      | in another order | the answer with its lines in reverse order |

  @ANS-09
  Scenario: One error among many records with similar numbers
    Given the user releases a record as "faulty"
    And the product has exported twelve records as "good"
    And the registry answers "faulty" with WERT
    When the product reads the answer with its lines in reverse order
    Then the product shows "good" as accepted
    And the product shows "faulty" as rejected

  @ANS-10
  Scenario Outline: An answer with leading zeros <where>
    Given the user releases a record as "good"
    And the product has exported another record as "faulty"
    And the registry answers "faulty" with WERT
    When the product reads the answer with leading zeros <where>
    Then the product shows "good" as accepted
    And the product shows every Meldung of the answer

    Examples:
      | where                      |
      | in all names               |
      | in no name                 |
      | in the members' names only |

  @ANS-11
  Scenario: An answer like the standard's example
    Given the user releases a record as "good"
    And the product has exported another record as "faulty"
    And the registry answers "faulty" with WERT
    When the product reads the answer with the blanks of the standard's example
    Then the product shows "good" as accepted
    And the product shows "faulty" as rejected
