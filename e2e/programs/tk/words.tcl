# Buttons whose captions look alike. Arguments: a file for their places, a scale such as 1.5 or "system", the state
# to draw them in, and a font. Tk has no names for a screen reader, so only pictures can tell them apart.
lassign $argv placesFile scale look family
if {$scale ne "system"} {
  tk scaling [expr {$scale * 96 / 72.0}]
  font configure TkDefaultFont -size 9
}
if {$family ne ""} { font configure TkDefaultFont -family $family }
wm title . Words
wm geometry . +10+30
set captions {
  Save {Save as} {Save all} Saved {Auto Save} Cancel OK Open Print Paint Erase Delete {Delete all} Next Text
  {Order 0} {Order 1} {Order 2} {Order 3} {Order 5} {Order 6} {Order 7} {Order 8} {Order 9} {Order 31}
  {Plan B} {Plan E} {Plan F} {Plan P} {Plan R} {Plan C} {Plan G} {Plan O} Find Fund Copy Cut Apply Reply
  Yes No On Off 100 108 {Send now} {Send new} Help 3 5 6 8 38 83
}
set index 0
foreach caption $captions {
  button .b$index -text $caption
  if {$look in {active disabled}} { .b$index configure -state $look }
  if {$look eq "active"} { .b$index configure -activebackground #cce4f7 }
  grid .b$index -row [expr {$index / 6}] -column [expr {$index % 6}] -padx 2 -pady 2 -sticky news
  incr index
}
tkwait visibility .
after 300 {
  update
  set file [open $placesFile w]
  foreach button [winfo children .] {
    set place [lmap measure {rootx rooty width height} {winfo $measure $button}]
    puts $file "[join $place \t]\t[$button cget -text]"
  }
  puts $file end
  close $file
}
