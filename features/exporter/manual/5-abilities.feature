Feature: By hand, what not every product or installation can do

  @NUM-06 @VER-05 @TX-05
  Scenario: All counts go on after a restart
    Given the product can restart
    When the product restarts
    And the user corrects "C"
    And the user releases another record as "D" and exports
    Then every record has its own Vorgangsnummer
    And the transaction holds "C" as the next version
    And the transaction has the next number

  @ANS-16
  Scenario: The product restarts before the answer
    Given the product can restart
    When the product restarts
    And the product reads the answer
    Then the product shows "D" as accepted

  @NUM-04 @HEAD-10
  Scenario: A record of another procedure stays out, and has a number of its own
    Given the user releases a record of another procedure as "BQS"
    When the user corrects "C" and exports
    Then the export holds nothing new of "BQS"
    And no exported record has the Vorgangsnummer of "BQS"

  @NAME-06
  Scenario: A second office gets only its own records
    Given an installation that is registered with two offices
    And the user corrects "C"
    When the user releases a record for the second office
    And the user exports for the second office
    Then the transaction holds the record
    And the export holds nothing new of "C"
    And the Registriernummer stands in the name, the header and every row

  @NUM-05 @TX-04 @FILE-09
  Scenario: All counts go on in the next year
    Given the product can move its clock
    When a new year begins
    And the user releases another record
    And some days pass
    And the user exports
    Then every record has its own Vorgangsnummer
    And the transaction has the next number
    And DokAbschlDat is the day of the last release

  @TX-06
  Scenario: The transaction numbers have grown longer
    Then the transaction numbers have gained a digit on the way
