// A window whose one control serves accessible elements. Its title says what has been done to them.
using System.Drawing;
using System.Windows.Forms;

class Shelf : Control {
    class Thing : AccessibleObject {
        public AccessibleObject Above;
        public AccessibleRole Kind;
        public AccessibleStates States = AccessibleStates.Focusable;
        string held = "";

        void Note(string what) { Application.OpenForms[0].Text += " " + Name + what; }
        public override string Name { get; set; }
        public override string Value { get { return held; } set { Note("=" + (held = value)); } }
        public override AccessibleRole Role { get { return Kind; } }
        public override AccessibleStates State { get { return States; } }
        public override AccessibleObject Parent { get { return Above; } }
        public override void Select(AccessibleSelection how) {
            if (how.HasFlag(AccessibleSelection.TakeSelection)) DoDefaultAction();
        }
        public override void DoDefaultAction() {
            States ^= Kind == AccessibleRole.CheckButton ? AccessibleStates.Checked : AccessibleStates.Selected;
            Note("");
        }
    }

    class Root : ControlAccessibleObject {
        readonly Thing[] things;

        public Root(Control owner) : base(owner) {
            things = new[] {
                Make(AccessibleRole.Text, "User:"),
                Make(AccessibleRole.CheckButton, "Remember"),
                Make(AccessibleRole.ListItem, "Green tea"),
                Make(AccessibleRole.ListItem, "green"),
                Make(AccessibleRole.ListItem, "Green"),
                Make(AccessibleRole.PageTab, "Back"),
            };
        }
        Thing Make(AccessibleRole role, string name) { return new Thing { Kind = role, Name = name, Above = this }; }
        public override int GetChildCount() { return things.Length; }
        public override AccessibleObject GetChild(int index) { return things[index]; }
    }

    protected override AccessibleObject CreateAccessibilityInstance() { return new Root(this); }

    [System.STAThread]
    static void Main() {
        var shelf = new Shelf { Dock = DockStyle.Fill };
        Application.Run(new Form { Text = "Shelf", Size = new Size(400, 200), Controls = { shelf } });
    }
}
