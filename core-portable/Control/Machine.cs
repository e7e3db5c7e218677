namespace TiltController.Control;

/// <summary>Builds the parts that sense, move and remember, and hands each the others that it uses. None of them decides anything.</summary>
internal sealed class Machine
{
    public readonly Uptime Uptime;
    public readonly Buttons Buttons;
    public readonly Memory Memory;
    public readonly Schedule Schedule;
    public readonly Today Today;
    public readonly Guards Guards;
    public readonly WindWatch Wind;
    public readonly StepScale Scale;
    public readonly Travel Travel;
    public readonly Position Position;
    public readonly Drive Drive;
    public readonly Duty Duty;
    public readonly Homecoming Homecoming;
    public readonly Executor Executor;

    /// <summary>Null if no inclinometer is fitted.</summary>
    public readonly Level? Level;

    private readonly CreepWatch _creep;

    public Machine(Plan plan, IBoard board)
    {
        Uptime = new Uptime(board);
        Buttons = new Buttons(board, Uptime);
        Memory = new Memory(board, Uptime, Buttons);
        Schedule = new Schedule(plan);
        Today = new Today(Schedule, Memory.Clock);
        Guards = new Guards(board) { Meanwhile = Listen };
        Wind = new WindWatch(board, plan, Uptime, Memory);

        StoredState state = Memory.State;
        Scale = new StepScale(plan.Rack, state.Settings);
        Travel = new Travel(plan, Scale, state.Settings);
        Position = new Position(state.Place, Travel, Today);
        Drive = Drive.For(board, plan, Position, state.Settings, Uptime, Buttons);
        Duty = new Duty(plan.Drive, Drive, Uptime);
        if (plan.Inclinometer != null && board is IInclinometerLine line)
        {
            Level = new Level(new Inclinometer(line, plan.Inclinometer), Uptime, state.Level, Drive, Position, Travel, Scale);
        }

        Homecoming = new Homecoming(plan.Drive, Drive, Position, Travel, Level, Memory.Log, Uptime);
        Executor = BuildExecutor();
        _creep = new CreepWatch(Drive, Position, Level, Wind);
    }

    /// <summary>Reads every input but the buttons. True if one has changed in a way that may change the goal.</summary>
    public bool Sense()
    {
        Uptime.Update();
        bool hasNews = Guards.Update();
        if (Wind.IsDue)
        {
            hasNews |= Wind.Sample();

            // The rest in the same tick would make too long a pause for a running motor.
            if (Drive.IsOn)
            {
                return hasNews;
            }

            _creep.Look();
        }

        return hasNews | Duty.Update() | (Level != null && Level.Update());
    }

    private Executor BuildExecutor()
    {
        var leg = new Leg(Drive);
        var record = new MoveRecord(Position, Travel, Drive, Guards, Memory, Uptime);
        var homeTouch = new HomeTouch(leg, Drive, Guards, Position, Travel, Homecoming, Uptime);
        var leash = new NudgeLeash(Travel, Guards, Memory.State.Settings);
        LevelTest? levelTest = Level == null ? null : new LevelTest(leg, Drive, Guards, Level, Travel);
        var search = new HomeSearch(Drive, Position, Travel, Level);
        var top = new TopTouch(Guards, Position, Travel);
        var silence = new Silence(Drive, Position, Travel);
        var goal = new Goal();
        var journey = new Journey(goal, leg, Drive, Guards, Position, Travel, record, search, top, silence, homeTouch, leash, levelTest);
        var setbacks = new Setbacks(journey, goal, Drive, Guards, Position, Travel, search, silence);
        var navigator = new Navigator(journey, setbacks, goal, leg, Drive, Guards, Position, Travel, record, search, top, silence, leash);
        return new Executor(goal, journey, navigator, Drive, Position, record);
    }

    private void Listen()
    {
        Buttons.Poll();
        Drive.Listen();
    }
}
