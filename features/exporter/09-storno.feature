Feature: Storno
  Whatever the registry has seen is cancelled by a further version with Storno set (section 2.5.2).

  @STORNO-01
  Scenario: An accepted record is cancelled
    Given the registry has accepted a record
    When the user cancels the record and exports
    Then the transaction holds the record with Storno set

  @STORNO-01
  Scenario: A record is cancelled in the middle of an edit that could not be released
    Given the registry has accepted a record
    And the user makes a hard rule fail in the record
    When the user cancels the record and exports
    Then the transaction holds the record with Storno set

  @STORNO-02
  Scenario: A cancellation carries the next version number
    Given the registry has accepted a record
    When the user cancels the record and exports
    Then the transaction holds the record as the next version
    And the registry confirms the record with STORNO

  @STORNO-02
  Scenario: A cancellation follows the last version that was sent, not the last edit
    Given the registry has accepted a record
    And the user corrects the record and exports
    And the product reads the answer
    And the user corrects the record
    When the user cancels the record and exports
    Then the transaction holds the record as the next version
    And the registry confirms the record with STORNO

  @STORNO-03
  Scenario: A record whose correction was rejected is cancelled
    Given the registry has accepted a record
    And the user corrects the record and exports
    And the registry answers the record with REGEL
    And the product reads the answer
    When the user cancels the record and exports
    Then the transaction holds the record with Storno set
    And the registry confirms the record with STORNO

  @STORNO-03
  Scenario: A record that was only ever rejected is cancelled
    Given the registry has rejected a record
    When the user cancels the record and exports
    Then the transaction holds the record with Storno set

  @STORNO-04
  Scenario: A record is cancelled before its answer has come
    Given the product has exported a record
    When the user cancels the record and exports
    Then the transaction holds the record with Storno set
    And the registry confirms the record with STORNO

  @STORNO-05
  Scenario: Records that never left are cancelled at home
    Given the user enters a record as "draft"
    And the user releases another record as "released"
    When the user cancels "draft" and "released"
    And the user releases another record and exports
    Then the export holds nothing new of "draft" and "released"

  @STORNO-06
  Scenario: A cancellation carries the whole record
    Given the registry has accepted a full record of each module
    When the user cancels the records and exports
    Then the transaction holds the records in full

  @STORNO-07
  Scenario: A cancellation does not rub off on other records
    Given the user releases a record as "before"
    And the user releases another record as "cancelled"
    And the registry has accepted another record as "after"
    When the user cancels "cancelled"
    And the user corrects "before" and "after"
    And the user releases another record as "new" and exports
    Then the transaction holds "before", "after" and "new" without Storno

  @REL-03
  Scenario: A cancellation is sent once
    Given the registry has accepted a record
    And the user cancels the record and exports
    When the user exports
    Then the export holds nothing new of the record
    When the product reads the answer
    And the user exports
    Then the export holds nothing new of the record
