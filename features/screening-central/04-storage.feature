Feature: Storage at invitation
  What the invitation stored is needed for years (sections 2.1 and 2.4.2).

  Background:
    Given a central office
    And it has invited some women

  @CENTRAL-STORE-01
  Scenario: The residents' office's data are stored
    Then it knows each woman's name, date of birth and address by her Screening-ID

  @CENTRAL-STORE-02
  Scenario: What was stored survives a restart
    Given the product can be restarted
    And it knows each woman's name, date of birth and address by her Screening-ID
    When the product restarts
    And three units send their lists of these women
    And it generates its list
    Then it still knows each woman's name, date of birth and address by her Screening-ID
    And each number has the Kontrollnummern of its Screening-ID

  @CENTRAL-STORE-03
  Scenario: What was stored serves the next year's match
    Given it knows each woman's name, date of birth and address by her Screening-ID
    And three units send their lists of these women
    And it has generated its list
    When the next year's match begins
    And the units send their lists of the same women again
    And it generates its list
    Then it still knows each woman's name, date of birth and address by her Screening-ID
    And each number has the Kontrollnummern of its Screening-ID
