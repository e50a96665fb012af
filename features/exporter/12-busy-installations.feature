Feature: Busy installations
  Several offices, another procedure and long transaction numbers change none of the rules (sections 2.2 and 2.4).

  @NAME-06
  Scenario: Two offices each get their own records
    Given an installation that is registered with two offices
    And the user releases a record as "first"
    And the user releases a record for the second office as "second"
    When the user exports
    Then the transaction holds "first"
    And the export holds nothing new of "second"
    When the user exports for the second office
    Then the transaction holds "second"
    And the Registriernummer stands in the name, the header and every row
    When the product reads the answer to the transaction before
    Then the product shows "first" as accepted
    And the product shows "second" as unanswered
    When the product reads the answer
    Then the product shows "second" as accepted
    When the user corrects "first" and exports
    Then the transaction has the next number
    When the user cancels "second"
    And the user exports for the second office
    Then the transaction has the next number

  @HEAD-10
  Scenario: A record of another procedure stays out
    Given the user releases a record of another procedure as "BQS"
    When the user releases a record and exports
    Then there is one archive, with nothing but header and export files in it
    And the export holds nothing new of "BQS"

  @TX-06
  Scenario Outline: From transaction <last> to the next
    Given the product has exported a record in transaction <last>
    When the product reads the answer
    Then the product shows the record as accepted
    When the user releases another record as "after" and exports
    Then the transaction numbers have gained a digit on the way
    And each export file is named after module, form and transaction number
    When the registry answers "after" with WERT
    And the product reads the answer
    Then the product shows "after" as rejected
    And the product shows every Meldung of the answer
    When the user releases another record and exports
    Then the transaction has the next number

    Examples:
      | last |
      | 9    |
      | 99   |
      | 999  |
      | 9999 |
