Feature: Answer files
  The form of the answer (sections 2.6 to 2.6.2). The answers in all other scenarios are held to it as well.

  Background:
    Given a registry that accepts a faultless record

  @REG-ANSWER-01
  Scenario: Where the standard is silent, any answer will do
    When these transactions arrive:
      | the procedure is spelled GEEKID-2009             |
      | the contact is empty                             |
      | the field names are in capitals                  |
      | the fields stand in another order                |
      | an export file ends in Ctrl-Z                    |
      | an export file is UTF-8 without byte-order mark  |
      | an export file is Windows-1252                   |
      | a Storno holds the word ja                       |
      | the field Storno holds 0                         |
      | child forms omit Storno and DokAbschlDat         |
      | the files' names are in small letters            |
    Then each gets an answer

  @REG-ANSWER-02
  Scenario: The files in the archive
    When transactions arrive that earn every kind of answer
    Then each answer holds a confirmation file and an error file

  @REG-ANSWER-03
  Scenario: The names follow sender and transaction
    When these transactions arrive:
      | the Registrierkode has 12 characters |
      | the Registrierkode is all digits     |
      | the transaction number is 777        |
      | the transaction number is 10777      |
    Then each answer is named after its transaction

  @REG-ANSWER-04
  Scenario: Line ends
    When transactions arrive that earn every kind of answer
    Then each line ends in CRLF

  @REG-ANSWER-05
  Scenario: Umlauts
    When transactions arrive that earn every kind of answer
    Then each file is in the IBM PC character set

  @REG-ANSWER-06
  Scenario: One confirmation per record
    When transactions arrive that earn every kind of answer
    Then each record has one confirmation line

  @REG-ANSWER-07
  Scenario: The fields of a confirmation
    When transactions arrive that earn every kind of answer
    Then each confirmation line has its six fields

  @REG-ANSWER-08
  Scenario: The fields of an error line
    When transactions arrive that earn every kind of answer
    Then each error line has its ten fields

  @REG-ANSWER-09
  Scenario: Reasons for a rejection
    When transactions arrive that earn every kind of answer
    Then each FEHLER has an error line

  @REG-ANSWER-10
  Scenario: Semicolons in messages
    When transactions arrive that earn every kind of answer
    Then no Meldung holds a semicolon
