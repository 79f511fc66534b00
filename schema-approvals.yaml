# Breaking schema changes that were made on purpose. `npm run check` prints the entry that a change needs, and whoever
# reviews the pull request reviews the reason. Delete an entry once its change is published.
#
# - change: FIELD_REMOVED Song.artistName
#   reason: Deprecated for a year, and no client has asked for it in 90 days.
