Feature: Header file
  The formal check of the Steuerdatei (sections 2.4.2 and 2.5.1). Each transaction has one fault or one peculiarity.

  Background:
    Given a registry that accepts a faultless record

  @REG-STEUER-01
  Scenario: The header file is malformed
    When these transactions arrive:
      | the header file is empty                   |
      | the header file is UTF-16                  |
      | the header's lines end in LF               |
      | the header's last line has no line end     |
      | the header's first line lacks a field      |
      | the header's first line has an extra field |
      | a header entry lacks a field               |
      | a header entry has an extra field          |
    Then each is refused with STEUER

  @REG-STEUER-01
  Scenario: The header file is missing
    When this transaction arrives: the header file is missing
    Then it is refused with STEUER or an informal message

  @REG-STEUER-02
  Scenario: A header field has impossible content
    When these transactions arrive:
      | the procedure is another one                 |
      | the version is unknown                       |
      | the time of export is no date                |
      | the time of export is in ISO form            |
      | the Institutionskennzeichen is empty         |
      | the Institutionskennzeichen has letters      |
      | the Institutionskennzeichen has eight digits |
      | the header's Registriernummer is empty       |
    Then each is refused with STEUER

  @REG-STEUER-02
  Scenario: A count is no number, and so not that of its file
    When this transaction arrives: a count is no number
    Then it is refused with STEUER or EXPORT

  @REG-STEUER-03
  Scenario: The Softwarekennung is malformed
    When these transactions arrive:
      | the Softwarekennung is empty              |
      | the Softwarekennung has three parts       |
      | the Softwarekennung has five parts        |
      | the Softwarekennung names no product      |
      | the Softwarekennung names no release      |
    Then each is refused with STEUER

  @REG-STEUER-04
  Scenario: The text for a malformed Softwarekennung
    When this transaction arrives: the Softwarekennung has three parts
    Then each Meldung is the standardised text

  @REG-STEUER-05
  Scenario: Versions or procedures are mixed
    When these transactions arrive:
      | one file is listed with another version  |
      | a file of another procedure is included  |
    Then each is refused with STEUER or EXPORT

  @REG-STEUER-06
  Scenario: Headers as the standard shows them
    When these transactions arrive:
      | procedure and version are spelled like Gekid-2009             |
      | the header has only the Registrierkode                        |
      | the Softwarekennung names a service release                   |
      | the Institutionskennzeichen is that of the standard's example |
      | the header lists the files in another order                   |
    Then each is confirmed with OK

  @REG-STEUER-07
  Scenario: A blank as in the standard's example
    When this transaction arrives: a blank precedes a file name
    Then it is confirmed with OK

  @REG-STEUER-08
  Scenario: The header disagrees with the archive
    When these transactions arrive:
      | a count is too high                       |
      | a count is too low                        |
      | a file is not listed                      |
      | the header names another sender           |
      | the header file has another number        |
    Then each is refused with STEUER, EXPORT or an informal message
