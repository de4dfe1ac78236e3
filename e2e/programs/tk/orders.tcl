# A small order form that says what happens to it, one line each, in the file of its first argument. The second is
# a scale such as 1.5, or "system". With a third, it has one more order and one more button, as a later version would.
lassign $argv logFile scale later
if {$scale ne "system"} {
  tk scaling [expr {$scale * 96 / 72.0}]
  foreach font {TkDefaultFont TkTextFont} { font configure $font -size 9 }
}
proc say {args} {
  set file [open $::logFile a]
  puts $file [join $args \t]
  close $file
}
wm title . Orders
wm geometry . [expr {$later eq "" ? "+40+60" : "+310+170"}]

if {$later ne ""} { grid [label .news -text "Prices have changed"] - -pady 6 }
grid [label .nameLabel -text Customer] [entry .name] -padx 8 -pady 4 -sticky w
grid [label .pinLabel -text "Pass phrase"] [entry .pin -show *] -padx 8 -pady 4 -sticky w
grid [listbox .orders -height 6 -exportselection 0] [listbox .sent -height 6] -padx 8 -pady 4
if {$later ne ""} { .orders insert end "Order 9" }
.orders insert end "Order 2" "Order 3" "Order 8"
.sent insert end Basket
grid [label .greeting] - -pady 4
grid [frame .buttons] - -pady 6
set captions [expr {$later eq "" ? {Save {Save as} Delete} : {Delete Print {Save as} Save}}]
foreach caption $captions {
  set name .buttons.[string map {" " ""} [string tolower $caption]]
  pack [button $name -text $caption -width 8 -command [list pressed $caption]] -side left -padx 4
}

proc pressed {caption} {
  .greeting configure -text "Thank you, [.name get]"
  say $caption [.name get] [.pin get]
}
bind .orders <Double-1> { say open [.orders get @%x,%y] }
bind .orders <ButtonPress-1> { set held [.orders get @%x,%y] }
bind .orders <B1-Motion> break
bind .orders <B1-Leave> break
bind .orders <ButtonRelease-1> { if {[winfo containing %X %Y] eq ".sent"} { say send $held } }
bind .greeting <1> { say greeting }

proc place {name widget {box {}}} {
  if {$box eq ""} { set box [list 0 0 [winfo width $widget] [winfo height $widget]] }
  lassign $box x y width height
  say at $name [expr {[winfo rootx $widget] + $x}] [expr {[winfo rooty $widget] + $y}] $width $height
}
tkwait visibility .
after 300 {
  foreach widget [list .name .pin .greeting {*}[winfo children .buttons]] { place [winfo name $widget] $widget }
  foreach list {.orders .sent} {
    for {set row 0} {$row < [$list size]} {incr row} { place [$list get $row] $list [$list bbox $row] }
  }
  say ready
}
