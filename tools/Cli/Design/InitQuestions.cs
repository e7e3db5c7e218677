using System.CommandLine;
using TiltController.Cli.Planning;
using TiltController.Sites;
using TiltController.Solar;
using static TiltController.Cli.Design.InitAnswers;
using Answers = System.Collections.Generic.Dictionary<string, string>;

namespace TiltController.Cli.Design;

/// <summary>The few things that <c>init</c> needs to know, from options or from prompts.</summary>
internal sealed class InitQuestions
{
    private const string Latitude = "--latitude";
    private const string Longitude = "--longitude";
    private const string UtcOffset = "--utc-offset";
    private const string Weather = "--weather";
    private const string Modules = "--modules";
    private const string Kwp = "--kwp";
    private const string Hinge = "--hinge";
    private const string Snow = "--snow";
    private const string Horizon = "--horizon";
    private const string HorizonFile = "--horizon-file";

    // As hardware/wiring.svg has them.
    private const int AnemometerPin = 34;
    private const int AlertPin = 13;
    private const int BuzzerPin = 14;

    private readonly Question[] _questions =
    [
        new(Latitude, "D", "latitude", PlanOptions.LatitudeDeg, "Degrees, north positive: -33.9, 33.9S or 33°54'S.", "Latitude, as 47.4 or 33.9 S"),
        new(Longitude, "D", "longitude", PlanOptions.LongitudeDeg, "Degrees, east positive: -70.6 or 70.6W."),
        new(UtcOffset, "H", "climate.utc_offset_h", PlanOptions.Number, "Hours ahead of UTC, for a weather file that states no time zone."),
        new("--name", "TEXT", "name", PlanOptions.Text, "The site's name.", "Name of the site [its latitude]"),
        new(Weather, "FILE", "climate.weather_file", PlanOptions.Text, "A weather file, which may supply the position.", "Weather file [none]"),
        new("--monthly", "V1,...,V12", "climate.monthly_ghi_kwh_m2_day", Numbers, "Each month's global horizontal kWh/m² a day, from January."),
        new(Modules, "N", "array.area_m2", ModulesAreaM2, "How many modules of 2 m² and 400 W the rack carries. [default: 2]", "How many modules are on the rack [2]"),
        new(Kwp, "KW", "array.kwp", PlanOptions.Number, "Their rated power, instead of their number. [default: 0.8]"),
        new("--chord", "LENGTH", "array.chord_m", PlanOptions.Quantity, "From the glass's lower edge to its upper, in metres or with a unit. [default: 2]", "From the lower edge of the glass to the upper, as 1.7 m or 67 in [2 m]"),
        new(Hinge, "middle|edge", null, PlanOptions.Text, "Whether the rack turns about its middle or its lower edge. [default: middle]", "Is it hinged in the middle or at its lower edge [middle]"),
        new("--height", "LENGTH", "array.pivot_height_m", PlanOptions.Quantity, "The hinge's height above the ground, in metres or with a unit. [default: what is usual]", "How high is the hinge above the ground, as 1.5 m or 5 ft [what is usual]"),
        new("--azimuth", "D", "array.azimuth_deg", PlanOptions.Bearing, "Which way the glass faces: a compass point, or a bearing. [default: the equator]", "Which way does the glass face, as south-east or 135 [the equator]"),
        new(Horizon, "D1,D2,...", "array.horizon_deg", Numbers, "The skyline's height in degrees, at equal steps clockwise from north."),
        new(HorizonFile, "FILE", null, PlanOptions.Text, "The skyline as a PVGIS horizon file, whose heights are copied."),
        new("--rows", "N", "array.rows", PlanOptions.Number, "Rows of racks that stand one behind another. [default: 1]"),
        new("--row-pitch", "LENGTH", "array.row_pitch_m", PlanOptions.Quantity, "From one row's pivot to the next, in metres or with a unit."),
        new(Snow, "DEPTH", "array.snow_load_kn_m2", SnowKnM2, "One of none, light (25 cm), medium (50 cm) and heavy (1 m), or a ground load such as \"30 psf\". [default: none]", "The deepest snow: none, light (25 cm), medium (50 cm) or heavy (1 m) [none]"),
        new("--min-tilt", "D", "rack.min_tilt_deg", PlanOptions.Number, "The rack's lowest tilt. [default: what the site wants]"),
        new("--max-tilt", "D", "rack.max_tilt_deg", PlanOptions.Number, "The rack's highest tilt. [default: what the site wants]"),
        new("--mode", "MODE", "schedule.mode", PlanOptions.Text, $"One of {string.Join(", ", Names.Modes)}. [default: monthly]"),
    ];

    private readonly Option<bool> _noAnemometer = new("--no-anemometer") { Description = "No anemometer is fitted, so the rack never stows." };

    public InitQuestions(Command command)
    {
        foreach (var question in _questions)
        {
            command.Add(question.Option);
        }

        command.Add(_noAnemometer);
    }

    /// <summary>Asks until the answer is yes or no. With nobody to ask, it is the default.</summary>
    public static bool Confirm(Terminal terminal, string prompt, bool byDefault) =>
        terminal.ReadLine is null ? byDefault : Ask(terminal, $"{prompt} [{(byDefault ? "Y/n" : "y/N")}]").ToLowerInvariant() switch
        {
            "" => byDefault,
            "y" or "yes" => true,
            "n" or "no" => false,
            _ => Confirm(terminal, prompt, byDefault),
        };

    public Site Answer(ParseResult parsed, Terminal terminal)
    {
        Answers answers = _questions
            .Where(question => parsed.GetValue(question.Option) is not null)
            .ToDictionary(question => question.Name, question => parsed.GetValue(question.Option)!);
        bool stows = !parsed.GetValue(_noAnemometer);
        if (terminal.ReadLine is not null && !answers.ContainsKey(Latitude) && !answers.ContainsKey(Weather))
        {
            foreach (var question in _questions.Where(question => question.Prompt is not null && !IsAnswered(question)))
            {
                AskUntilValid(terminal, question, answers);
            }

            stows = stows && Confirm(terminal, "Will an anemometer be fitted?", byDefault: true);
        }

        return Describe(answers, stows);

        bool IsAnswered(Question question) => answers.ContainsKey(question.Name) || (question.Name == Modules && answers.ContainsKey(Kwp));
    }

    private void AskUntilValid(Terminal terminal, Question question, Answers answers)
    {
        while (true)
        {
            // Dragging a file into a terminal wraps its path in quotes.
            string typed = Ask(terminal, question.Prompt!);
            typed = question.Option.HelpName == "FILE" ? typed.Trim('"', '\'') : typed;
            if (typed == "" && question.Name != Latitude)
            {
                return;
            }

            answers[question.Name] = typed;
            try
            {
                // Only what this answer needs, or a bad option would have it asked for ever. A logger's file needs its place and clock.
                string[] needed = question.Name == Weather ? [Weather, Latitude, Longitude, UtcOffset] : [question.Name, Latitude];
                Describe(answers.Where(answer => needed.Contains(answer.Key)).ToDictionary(), stows: true);
                return;
            }
            catch (InputException error)
            {
                answers.Remove(question.Name);
                terminal.Fail(error.Message);
            }
        }
    }

    private Site Describe(Answers answers, bool stows)
    {
        var keys = new SiteOverrides()
            .Set(_noAnemometer.Name, "pins.anemometer", stows ? AnemometerPin : null)
            .Set("init", "pins.alert", AlertPin)
            .Set("init", "pins.buzzer", BuzzerPin)
            .Set(Modules, "array.kwp", answers.TryGetValue(Modules, out string? count) ? ModulesKwp(Modules, count) : null);
        foreach (var question in _questions.Where(question => question.Key is not null && answers.ContainsKey(question.Name)))
        {
            keys.Set(question.Name, question.Key!, question.Parse(question.Name, answers[question.Name]));
        }

        // The remaining keys follow from the chord, the hemisphere and the range.
        var site = SiteFile.Load(null, keys);
        if (site.Array.LikelierAreaM2() is { } areaM2)
        {
            // Modules of this rating are larger than those that --modules counts.
            keys.Set(Kwp, "array.area_m2", areaM2);
        }

        if (answers.TryGetValue(Hinge, out string? hinge) && IsHingedAtEdge(Hinge, hinge))
        {
            keys.Set(Hinge, "array.pivot_offset_m", site.Array.ChordM / 2);
        }

        if (answers.TryGetValue(HorizonFile, out string? path))
        {
            if (answers.ContainsKey(Horizon))
            {
                throw new InputException($"Both {Horizon} and {HorizonFile} give the skyline. Keep one of the two.");
            }

            keys.Set(HorizonFile, "array.horizon_deg", HorizonDeg(path, site.Planning.LatitudeDeg));
        }

        if (site.Array.SnowKnM2 > 0)
        {
            int[] winter = site.Planning.LatitudeDeg < 0 ? [6, 7, 8] : [12, 1, 2];
            keys.Set(Snow, "schedule.snow_months", winter);
            keys.Set(Snow, "schedule.snow_tilt_deg", Math.Clamp(site.Planning.MaxTiltDeg, 0, site.Planning.SnowMinTiltDeg));
        }

        var described = SiteFile.Load(null, keys);
        return path is null ? described : described with { InputFiles = [.. described.InputFiles, path] };
    }

    private static IReadOnlyList<double> HorizonDeg(string path, double latitudeDeg)
    {
        var keys = new SiteOverrides().Set(Latitude, "latitude", latitudeDeg).Set(HorizonFile, "array.horizon_file", path);
        return SiteFile.Load(null, keys).Planning.Yard.HorizonDeg;
    }

    private static string Ask(Terminal terminal, string prompt)
    {
        terminal.Error.Write(Terminal.Printable(prompt) + ": ");
        return terminal.ReadLine!()?.Trim() ?? throw new InputException("The answers ended early, and nothing was written.");
    }

    /// <param name="Key">Null for an answer that is no key's value.</param>
    /// <param name="Prompt">Null for what only an option can set.</param>
    private sealed record Question(string Name, string ValueName, string? Key, Func<string, string, object> Parse, string Help, string? Prompt = null)
    {
        public Option<string> Option { get; } = new(Name) { HelpName = ValueName, Description = Help };
    }
}
