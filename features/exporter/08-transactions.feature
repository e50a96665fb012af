Feature: Transaction numbers
  Transactions are numbered 1, 2, 3, and no number comes back (section 2.4).

  @TX-01
  Scenario: The first transaction has a positive number
    When the user releases a record and exports
    Then the transaction has a positive whole number

  @TX-02
  Scenario: Transactions count by one, whatever they hold
    Given the registry has accepted three records
    When the user releases another record and exports
    Then the transaction has the next number
    When the user releases two records and exports
    Then the transaction has the next number

  @TX-02
  Scenario: An export with nothing due leaves no gap
    Given the registry has accepted a record
    When the user exports
    And the user releases another record and exports
    Then the transaction has the next number

  @TX-03
  Scenario: A corrected record travels under a new number
    Given the registry has rejected a record
    When the user corrects the record and exports
    Then the transaction has the next number

  @TX-03
  Scenario Outline: The number of a transaction refused with <type> is used up
    Given the product has exported a record
    And the registry refuses the transaction with <type>
    And the product reads the answer
    When the user corrects the record and exports
    Then the transaction has the next number

    Examples:
      | type   |
      | STEUER |
      | EXPORT |

  @TX-04
  Scenario: The count goes on in the next year
    Given the product can move its clock
    And the product has exported a record
    When a new year begins
    And the product reads the answer
    And the user releases another record and exports
    Then the transaction has the next number

  @TX-05
  Scenario: The count goes on after a restart
    Given the product can restart
    And the registry has accepted a record
    And the product has exported another record
    When the product restarts
    And the user releases another record and exports
    Then the transaction has the next number
