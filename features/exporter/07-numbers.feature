Feature: Vorgangsnummer
  One number stands for one record, for good, and says nothing about the patient (section 2.3).

  @NUM-01
  Scenario: Records of several transactions have different numbers
    Given the registry has accepted three records
    When the user releases three records and exports
    Then every record has its own Vorgangsnummer

  @NUM-01
  Scenario: The number of a cancelled record is not used again
    Given the registry has accepted two records
    And the user cancels the records and exports
    And the product reads the answer
    When the user releases two records and exports
    Then every record has its own Vorgangsnummer

  @NUM-01
  Scenario: Discarding a draft frees no number that is in use
    Given the user enters a record as "draft"
    And the registry has accepted another record
    And the user cancels "draft"
    When the user releases another record and exports
    Then every record has its own Vorgangsnummer

  @NUM-02
  Scenario: Two records of one stay
    Given the product has exported a record
    When the user releases another record from the same stay and exports
    Then every record has its own Vorgangsnummer

  @NUM-02
  Scenario: Two stays of one patient
    Given the product has exported a record
    When the user releases a record from another stay of the same patient and exports
    Then every record has its own Vorgangsnummer

  @NUM-03
  Scenario: Records of different modules
    Given the specification has several modules
    When the user releases a record of each module and exports
    Then every record has its own Vorgangsnummer

  @NUM-04
  Scenario: Records of different procedures
    Given the user releases a record of another procedure as "first BQS"
    And the user releases two records
    And the user releases a record of another procedure as "second BQS"
    When the user releases another record and exports
    Then no exported record has the Vorgangsnummer of "first BQS" and "second BQS"

  @NUM-05
  Scenario: Records of different years
    Given the product can move its clock
    And the registry has accepted two records
    When a new year begins
    And the user releases two records and exports
    Then every record has its own Vorgangsnummer

  @NUM-06
  Scenario: Records from before and after a restart
    Given the product can restart
    And the registry has accepted two records
    And the user releases another record
    When the product restarts
    And the user releases two records and exports
    Then every record has its own Vorgangsnummer

  @NUM-07
  Scenario: Corrections and the cancellation keep the number
    Given the registry has rejected a record
    When the user corrects the record and exports
    Then the transaction holds the record under the same Vorgangsnummer
    When the product reads the answer
    And the user corrects the record and exports
    Then the transaction holds the record under the same Vorgangsnummer
    When the user cancels the record and exports
    Then the transaction holds the record under the same Vorgangsnummer

  @NUM-05
  Scenario: A correction in the next year keeps number and count
    Given the product can move its clock
    And the user releases a record as "cancelled"
    And the registry has accepted another record as "corrected"
    And the user releases another record as "left over"
    When a new year begins
    And the user cancels "cancelled"
    And the user corrects "corrected" and exports
    Then the transaction holds "corrected" and "cancelled" under the same Vorgangsnummer
    And the transaction holds "corrected" and "cancelled" as the next version
    And the transaction holds "left over" as version 1

  @NUM-08
  Scenario: Numbers are not made from patient id, case number or birth date
    When the user releases three records each from two stays and exports
    Then no Vorgangsnummer points to its patient

  @NUM-08
  Scenario: Numbers are not a pseudonym of the patient
    Then fresh installations do not give the same patients telltale numbers

  @NUM-09
  Scenario: The product shows the number that it sent
    When the user releases two records and exports
    Then the product shows the Vorgangsnummer of the records
