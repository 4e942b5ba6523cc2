using Departures;
using Departures.Components;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddSingleton<Timetable>();

var app = builder.Build();
app.UseAntiforgery();
app.MapRazorComponents<App>();
await app.RunAsync();
