Feature: Merging
  MSD06 holds the units' numbers, each with the woman's Kontrollnummern (section 2.4.2).

  Background:
    Given a central office
    And it has invited some women

  @CENTRAL-MERGE-01
  Scenario: Several units' lists become one
    When three units send their lists of these women
    And the unit BaWue01 sends a list with its id in that letter case
    And it generates its list
    Then the list holds each Kommunikationsnummer once

  @CENTRAL-MERGE-02
  Scenario: Invited women who did not take part are not listed
    When three units send lists that leave two of them out
    And it generates its list
    Then the list holds no other entry

  @CENTRAL-KN-01
  Scenario: Women are told apart by their whole Screening-ID
    Given it has invited a woman with the same name and nearly the same Screening-ID as another
    When three units send their lists of these women
    And it generates its list
    Then each number has the Kontrollnummern of its Screening-ID

  @CENTRAL-KN-02
  Scenario: Kontrollnummern are opaque text
    Given it has invited a woman whose Kontrollnummern hold punctuation and leading zeros
    When three units send their lists of these women
    And it generates its list
    Then all 22 positions are as they were stored

  @CENTRAL-KN-03
  Scenario: A unit names an unknown woman
    When three units send their lists of these women
    And a fourth unit sends a list with a Screening-ID that was never invited
    And it generates its list
    Then her number is left out, or has no Kontrollnummern

  @CENTRAL-MERGE-03
  Scenario: A woman was screened in two units
    When three units send their lists of these women
    And a fourth unit sends a list that names two of them again
    And it generates its list
    Then the same Kontrollnummern stand under each of their numbers

  @CENTRAL-MERGE-03
  Scenario: Two women have the same Kontrollnummern
    Given it has invited a woman with the same Kontrollnummern as another
    When three units send their lists of these women
    And it generates its list
    Then the same Kontrollnummern stand under each of their numbers
