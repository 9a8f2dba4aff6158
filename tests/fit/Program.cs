using System.CommandLine;
using GiftChat.Fit;

var files = new Argument<FileInfo[]>("FILE") { Description = "Files of labelled cases.", Arity = ArgumentArity.OneOrMore }.AcceptExistingOnly();
var misses = new Option<bool>("--misses") { Description = "Print each case that is read wrongly." };
var output = new Option<string>("--output") { Description = "The weights file.", DefaultValueFactory = _ => WeightsFile.InSource };

var write = new Command("write", "Fit the weights of the clues to the cases.") { files, output };
write.SetAction(parsed => WeightsFile.Write(parsed.GetRequiredValue(files), parsed.GetRequiredValue(output)));
var cross = new Command("cross", "Score each fifth of the cases on weights fitted to the rest.") { files, misses };
cross.SetAction(parsed => CrossValidation.Print(parsed.GetRequiredValue(files), parsed.GetValue(misses)));
var score = new Command("score", "Score the reader as it is built.") { files, misses };
score.SetAction(parsed => Scores.Print(parsed.GetRequiredValue(files), parsed.GetValue(misses)));
var themesOutput = new Option<string>("--output") { Description = "The classifier's file.", DefaultValueFactory = _ => ThemeWeights.InSource };
var themes = new Command("themes", "Fit the theme classifier to files of example sentences.") { files, themesOutput };
themes.SetAction(parsed => ThemeWeights.Write(parsed.GetRequiredValue(files), parsed.GetRequiredValue(themesOutput)));

return new RootCommand("Fits and scores the weights by which messages are read.") { write, cross, score, themes }.Parse(args).Invoke();
