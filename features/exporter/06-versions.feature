Feature: Versions
  The version counts the transmissions of a record, and each of them is whole (sections 2.4.3 and 2.5.1).

  @VER-01
  Scenario: A record is first sent as version 1
    Given the registry has accepted a record
    When the user releases two records and exports
    Then the transaction holds the records as version 1

  @VER-01
  Scenario: Edits before the first export do not count
    Given the user enters a record
    When the user edits the record
    And the user corrects the record
    And the user corrects the record and exports
    Then the transaction holds the record as version 1

  @VER-02
  Scenario: Each correction of an accepted record is the next version
    Given the registry has accepted a record
    When the user corrects the record and exports
    Then the transaction holds the record as the next version
    When the product reads the answer
    And the user corrects the record and exports
    Then the transaction holds the record as the next version
    And the registry confirms the record with OK

  @VER-02
  Scenario: Several edits between two exports skip no version
    Given the registry has accepted a record
    When the user edits the record
    And the user corrects the record
    And the user corrects the record and exports
    Then the transaction holds the record as the next version

  @VER-02
  Scenario: A correction before the answer is the next version
    Given the product has exported a record
    When the user corrects the record and exports
    Then the transaction holds the record as the next version

  @VER-02
  Scenario: Each record has its own count
    Given the user releases a record as "A"
    And the registry has accepted another record as "B"
    And the user corrects "A" and exports
    And the user corrects "A" and exports
    When the user corrects "A" and "B"
    And the user releases another record and exports
    Then the transaction holds "A" and "B" as the next version

  @VER-03
  Scenario: The correction of a rejected record is the next version
    Given the registry has rejected a record
    When the user corrects the record and exports
    Then the transaction holds the record as the next version
    And the registry confirms the record with OK

  @VER-03
  Scenario Outline: A correction that was answered with <type> has used up its version
    Given the registry has accepted a record
    And the user corrects the record and exports
    And the registry answers the record with <type>
    And the product reads the answer
    When the user corrects the record and exports
    Then the transaction holds the record as the next version

    Examples:
      | type    |
      | DOPPELT |
      | TDS     |
      | REGEL   |

  @VER-03
  Scenario Outline: After <type> the record can be sent again
    Given the product has exported a record
    And the registry refuses the transaction with <type>
    And the product reads the answer
    When the user exports
    And the user corrects the record and exports
    Then the transaction holds the record as the same or the next version
    And the registry confirms the record with OK

    Examples:
      | type   |
      | STEUER |
      | EXPORT |

  @VER-04
  Scenario: A correction of one value carries the whole record
    Given the registry has accepted three records
    When the user corrects the records and exports
    Then the transaction holds the records in full

  @VER-04
  Scenario: What was removed is no longer sent
    Given the registry has accepted a full record of each module
    When the user removes a row and a value from the records and exports
    Then the transaction holds the records in full

  @VER-04
  Scenario: A correction reaches every form
    Given the registry has accepted a full record of each module
    When the user changes a value in every row of the records and exports
    Then the transaction holds the records in full

  @VER-04
  Scenario: Forms that are added later are sent, and those that are removed are not
    Given the registry has accepted a minimal record of each module
    When the user fills every form of the records and exports
    Then the transaction holds the records in full
    When the product reads the answer
    And the user removes all that is optional from the records and exports
    Then the transaction holds the records in full

  @VER-02
  Scenario: The count goes on past version 9
    Given the product has exported a record
    When the user exports ten corrections of the record
    Then the transaction holds the record as the next version

  @VER-05
  Scenario: A restart forgets nothing that is due, and releases no draft
    Given the product can restart
    And the user releases a record as "cancelled before"
    And the user releases another record as "cancelled after"
    And the registry has accepted another record as "corrected"
    And the user cancels "cancelled before"
    And the user corrects "corrected"
    And the user enters another record as "draft"
    When the product restarts
    And the user cancels "cancelled after" and exports
    Then the transaction holds "cancelled before", "cancelled after" and "corrected" as the next version
    And the export holds nothing new of "draft"

  @VER-05
  Scenario: The count goes on after a restart
    Given the product can restart
    And the user releases a record as "untouched"
    And the registry has accepted another record
    And the user corrects the record and exports
    When the product restarts
    And the user corrects the record and exports
    Then the transaction holds the record as the next version
    And the export holds nothing new of "untouched"
