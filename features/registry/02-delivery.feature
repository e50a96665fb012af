Feature: Delivery
  The archive, its name and its number (sections 2.4, 2.4.1 and 2.5.1).

  Background:
    Given a registry that accepts a faultless record

  @REG-DELIVERY-01
  Scenario: Unreadable deliveries
    When these transactions arrive:
      | the file is empty                      |
      | the file is not a ZIP archive          |
      | the archive is cut off                 |
      | an export file does not match its CRC  |
    Then each gets an informal message and no answer

  @REG-DELIVERY-02
  Scenario: Archives as pkzip writes them
    When these transactions arrive:
      | the files are stored without compression |
      | the archive has data descriptors         |
      | the header file is packed last           |
    Then each is confirmed with OK

  @REG-DELIVERY-03
  Scenario: Transaction numbers in any spelling and order
    When these transactions arrive:
      | no name has leading zeros               |
      | every name has leading zeros            |
      | the transaction number is 777           |
      | the transaction number is 1000          |
      | the transaction number is 10777         |
      | an earlier transaction arrives late     |
    Then each is confirmed with OK

  @REG-DELIVERY-04
  Scenario: A transaction number is used again
    When this transaction arrives: a new record comes under a used transaction number
    Then it is not accepted

  @REG-DELIVERY-05
  Scenario: An unreadable delivery uses up no version
    Given the registry has refused this transaction: an export file does not match its CRC
    When version 1 of the record arrives
    Then it is confirmed with OK

  @REG-DELIVERY-05
  Scenario: A correction follows STEUER
    Given the registry has refused this transaction: the Softwarekennung has three parts
    When version 2 of the record arrives
    Then it is confirmed with OK

  @REG-DELIVERY-05
  Scenario: A correction follows EXPORT
    Given the registry has refused this transaction: a row has a field too many
    When version 2 of the record arrives
    Then it is confirmed with OK
